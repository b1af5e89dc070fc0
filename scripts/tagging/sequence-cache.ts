/** A place in a tree of sequences, where the sequence that leads to it keeps its result. */
export interface Place<Result> {
  result: Result | undefined;
  /** Most places lead on to only one other, and a Map for each would cost more than it saves. */
  firstItem: unknown;
  first: Place<Result> | undefined;
  others: Map<unknown, Place<Result>> | undefined;
}

/** Bounds the memory that a file full of distinct sequences can take. */
const MOST_PLACES = 100_000;

/** Leads equal sequences to the same place, item by item, without building a key for each. */
export class SequenceCache<Result> {
  #places = 0;
  #root = this.#newPlace();

  #newPlace(): Place<Result> {
    this.#places++;
    return { result: undefined, firstItem: undefined, first: undefined, others: undefined };
  }

  /** The place of the empty sequence. */
  start(): Place<Result> {
    if (this.#places > MOST_PLACES) {
      this.#places = 0;
      this.#root = this.#newPlace();
    }
    return this.#root;
  }

  after(place: Place<Result>, item: unknown): Place<Result> {
    if (!place.first) {
      place.firstItem = item;
      place.first = this.#newPlace();
    }
    if (place.firstItem === item) return place.first;
    let next = (place.others ??= new Map<unknown, Place<Result>>()).get(item);
    if (!next) place.others.set(item, (next = this.#newPlace()));
    return next;
  }
}
