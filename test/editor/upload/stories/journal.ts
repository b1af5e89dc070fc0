/** A story in words, for whoever reads a breach, and counts of what it exercised. */
export class Journal {
  readonly steps: string[] = [];
  /** The steps, with every API request between them. */
  readonly details: string[] = [];
  readonly counts: Record<string, number> = {};

  note(text: string) {
    if (text !== this.steps.at(-1)) this.steps.push(text);
    this.details.push(text);
  }

  trace(text: string) {
    this.details.push(`    ${text}`);
  }

  count(...names: string[]) {
    for (const name of names) this.counts[name] = (this.counts[name] ?? 0) + 1;
  }
}
