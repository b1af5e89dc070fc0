/** What the readers refuse, so that a wrong or broken file cannot use up the machine's memory. */
export const LIMITS = {
  /** Characters in one element, feature or row. */
  elementLength: 16 * 2 ** 20,
  /** Levels of brackets or XML elements inside one element or feature. */
  nesting: 64,
  /** Rows that may stand above a table's header. */
  titleRows: 20,
  /** The two limits of the PBF specification, in bytes. */
  pbfHeaderSize: 64 * 2 ** 10,
  pbfBlockSize: 32 * 2 ** 20,
} as const;

export const ELEMENT_LIMIT_IN_WORDS = `the limit of ${LIMITS.elementLength / 2 ** 20} MiB`;
