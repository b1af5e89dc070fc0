// What a table may hold at most. A few bytes of gzip can stand for millions of rows or columns.

/** As in Excel. */
export const MOST_COLUMNS = 16_384;
/** In characters. The header and the title rows above it must end within this. */
export const HEADER_LENGTH = 2 ** 18;
