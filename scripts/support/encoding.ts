export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/**
 * The Unicode encoding that a file's first bytes show. UTF-16 without a byte-order mark gives
 * itself away by the zero byte in its first character, which is ASCII in every format we read.
 */
export function sniffEncoding(head: Uint8Array): UnicodeEncoding {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
