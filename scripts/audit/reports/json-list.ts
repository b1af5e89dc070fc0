/** A member's list with one item a line, so that two reports can be compared with `diff`. */
export function* listInPieces(lines: Iterable<string>): Generator<string> {
  let isEmpty = true;
  for (const line of lines) {
    yield `${isEmpty ? '[' : ','}\n    ${line}`;
    isEmpty = false;
  }
  yield isEmpty ? '[]' : '\n  ]';
}

/** The same as one text. */
export const listOf = (lines: string[]): string => [...listInPieces(lines)].join('');
