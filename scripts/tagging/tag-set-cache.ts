import type { Tags } from './tags.js';

/** Where one set of tags keeps its result. */
export interface Slot<Result> {
  result: Result | undefined;
}

/** A step in a tree of tags. */
interface Step<Result> extends Slot<Result> {
  key: string;
  value: string | undefined;
  /** Most steps lead on to only one other, and a Map for each would cost more than it saves. */
  first: Step<Result> | undefined;
  others: Map<string | undefined, Step<Result>> | undefined;
  /** The next of the parent's `others` that has the same value under another key. */
  sameValue: Step<Result> | undefined;
}

/** Bounds the memory that a file full of distinct tag sets can take. */
const MOST_STEPS = 100_000;

/** Gives equal tag sets the same slot, without building a string for each. */
export class TagSetCache<Result> {
  #steps = 0;
  #root = this.#newStep('');

  #newStep(key: string, value?: string, sameValue?: Step<Result>): Step<Result> {
    this.#steps++;
    return { key, value, sameValue, first: undefined, others: undefined, result: undefined };
  }

  #branch(from: Step<Result>, key: string, value: string | undefined): Step<Result> {
    if (!from.first) return (from.first = this.#newStep(key, value));
    const head = (from.others ??= new Map<string | undefined, Step<Result>>()).get(value);
    let step = head;
    while (step && step.key !== key) step = step.sameValue;
    if (!step) from.others.set(value, (step = this.#newStep(key, value, head)));
    return step;
  }

  /** Tag sets that differ only in the value of `anyValueOf` count as equal. */
  slotFor(tags: Tags, anyValueOf?: string): Slot<Result> {
    if (this.#steps > MOST_STEPS) {
      this.#steps = 0;
      this.#root = this.#newStep('');
    }
    let at = this.#root;
    for (const key in tags) {
      const value = key === anyValueOf ? undefined : tags[key];
      const { first } = at;
      at = first?.key === key && first.value === value ? first : this.#branch(at, key, value);
    }
    return at;
  }
}
