import { createHash } from 'node:crypto';

/** Draws that depend on nothing but the seed and on how many came before. */
export class Random {
  #drawn = 0;

  constructor(readonly seed: string) {}

  fraction() {
    const digest = createHash('sha256').update(`${this.seed} ${this.#drawn++}`).digest();
    return digest.readUInt32BE() / 2 ** 32;
  }

  chance(probability: number) {
    return this.fraction() < probability;
  }

  /** A whole number, both ends included. */
  between(least: number, most: number) {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  /** Undefined if no item has any weight. */
  pick<T>(items: readonly T[], weightOf: (item: T) => number = () => 1): T | undefined {
    let rest = this.fraction() * items.reduce((sum, item) => sum + weightOf(item), 0);
    return items.find((item) => (rest -= weightOf(item)) < 0);
  }

  weighted<Name extends string>(weights: Partial<Record<Name, number>>): Name {
    return this.pick(Object.keys(weights) as Name[], (name) => weights[name]);
  }
}
