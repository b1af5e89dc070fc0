import { pointOf } from './distance.js';
import { areAlike, DUPLICATE_METRES, UNAIMED_METRES, type PlacedDevice } from './duplicates.js';

export interface DuplicatePair<Placed> {
  /** The later of the two in the input. */
  duplicate: Placed;
  original: Placed;
  metres: number;
}

/** At twice the reach, a device's neighbours lie in its own cube or the nearer one on each axis. */
const CUBE_METRES = 2 * DUPLICATE_METRES;
/** A search looks at no more devices of one cube than this, which bounds the work for each device. */
const FULL = 64;
/** Past this many, a cube takes no device that is itself a duplicate. */
const CROWDED = 32;

const NONE = -1;

const cubeOf = (metres: number): number => Math.floor(metres / CUBE_METRES) | 0;

/**
 * Each device that probably repeats an earlier one, with that one. The time is linear however
 * the devices lie; the price is that in a crowd of dozens within ten metres, some may be missed.
 */
export function findDuplicates<Placed extends PlacedDevice>(
  all: Iterable<Placed>,
): DuplicatePair<Placed>[] {
  const pairs: DuplicatePair<Placed>[] = [];
  eachDuplicate([...all], (pair) => pairs.push(pair));
  return pairs;
}

/** The same one by one, for a caller that has too many to keep. */
export function eachDuplicate<Placed extends PlacedDevice>(
  devices: readonly Placed[],
  use: (pair: DuplicatePair<Placed>) => void,
): void {
  // A hash table of cubes in typed arrays, since an object for each would double the time. It has
  // each cube's size and latest device, and for each device the one before it in its cube.
  const slots = 2 ** Math.ceil(Math.log2(4 * devices.length + 1));
  const sizes = new Int32Array(slots);
  const latest = new Int32Array(slots).fill(NONE);
  const previous = new Int32Array(devices.length);
  const points = new Float64Array(3 * devices.length);
  const candidates = new Int32Array(FULL);

  // A collision only adds candidates.
  const slotOf = (x: number, y: number, z: number): number =>
    (Math.imul(x, 73_856_093) ^ Math.imul(y, 19_349_663) ^ Math.imul(z, 83_492_791)) & (slots - 1);

  const metresApart = (a: number, b: number): number =>
    Math.sqrt(
      (points[a]! - points[b]!) ** 2 +
        (points[a + 1]! - points[b + 1]!) ** 2 +
        (points[a + 2]! - points[b + 2]!) ** 2,
    );

  /** The earliest device in a cube that the one at `index` repeats. */
  function pairIn(slot: number, index: number): DuplicatePair<Placed> | undefined {
    const duplicate = devices[index] as Placed;
    let count = 0;
    for (let other = latest[slot]!; other !== NONE && count < FULL; other = previous[other]!) {
      candidates[count++] = other;
    }
    while (count > 0) {
      const other = candidates[--count]!;
      const metres = metresApart(3 * index, 3 * other);
      const original = devices[other] as Placed;
      if (metres <= DUPLICATE_METRES && areAlike(duplicate, original, metres, UNAIMED_METRES))
        return { duplicate, original, metres };
    }
    return undefined;
  }

  devices.forEach((placed, index) => {
    const { x, y, z } = pointOf(placed);
    points[3 * index] = x;
    points[3 * index + 1] = y;
    points[3 * index + 2] = z;
    let pair: DuplicatePair<Placed> | undefined;
    const i = cubeOf(x - DUPLICATE_METRES);
    const j = cubeOf(y - DUPLICATE_METRES);
    const k = cubeOf(z - DUPLICATE_METRES);
    for (let corner = 0; corner < 8 && !pair; corner++) {
      const slot = slotOf(i + (corner & 1), j + ((corner >> 1) & 1), k + (corner >> 2));
      if (latest[slot] !== NONE) pair = pairIn(slot, index);
    }
    if (pair) use(pair);
    const own = slotOf(cubeOf(x), cubeOf(y), cubeOf(z));
    if (pair && sizes[own]! >= CROWDED) return;
    previous[index] = latest[own]!;
    latest[own] = index;
    sizes[own]!++;
  });
}
