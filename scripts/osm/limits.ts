/** What the readers refuse, so that a wrong or broken file cannot use up the machine's memory. */
export const LIMITS = {
  /** Characters in one element, feature or row. */
  elementLength: 16 * 2 ** 20,
  /** Opening brackets, commas and colons in one JSON element. Each stands for an object in memory. */
  jsonMarks: 2_000_000,
  /** That many are allowed again for each time that the heap has this many bytes. */
  heapPerJsonMarks: 512 * 2 ** 20,
  /** Names in one JSON object, which cost far more memory each than the items of a list. */
  jsonNames: 100_000,
  /** Characters in one XML tag and the text before it. The parser may take 60 bytes for each. */
  xmlTagLength: 2 ** 20,
  /** Tags of one object. */
  tags: 10_000,
  /** Nodes or members of one object. OpenStreetMap allows 2,000 and 32,000. */
  parts: 100_000,
  /** Characters in a key, value or role. OpenStreetMap allows 255, but a GIS knows no such limit. */
  textLength: 65_535,
  /** The share of Node.js's heap that the kept objects may take. The rest is for working on them. */
  heapShare: 0.5,
  /** Beyond this many bytes, packed data may grow by at most this factor. Plain gzip never does. */
  unpackedBytes: 64 * 2 ** 20,
  unpackedGrowth: 2000,
  /** Levels of brackets or XML elements inside one element or feature. */
  nesting: 64,
  /** Rows that may stand above a table's header. */
  titleRows: 20,
  /** The two limits of the PBF specification, in bytes. */
  pbfHeaderSize: 64 * 2 ** 10,
  pbfBlockSize: 32 * 2 ** 20,
  /** Strings in one PBF block. */
  pbfStrings: 2_000_000,
} as const;

export const ELEMENT_LIMIT_IN_WORDS = `the limit of ${LIMITS.elementLength / 2 ** 20} MiB`;
