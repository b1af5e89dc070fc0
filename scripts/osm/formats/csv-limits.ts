// What a table may hold at most. A few bytes of gzip can stand for millions of rows or columns.
import { getHeapStatistics } from 'node:v8';
import { grouped } from '../../support/words.js';
import { memoize } from '../../tagging/memoize.js';
import { DEVICE_VALUE, type Tags } from '../../tagging/tags.js';
import { DEVICE_OR_FORMER_FILTER } from '../devices.js';
import { DataError } from '../reader.js';
import { setTag } from '../values.js';
import { keysBehind } from './column-keys.js';

/** As in Excel. */
export const MOST_COLUMNS = 16_384;
/** In characters. The header and the title rows above it must end within this. */
export const HEADER_LENGTH = 2 ** 18;

const MOST_DEVICES = 2_000_000;
const DEVICES_PER_MB_OF_HEAP = 2000;
/** Longer values are seldom repeated. */
const SHARED_LENGTH = 40;

/** Counts a table's devices, since each stays in memory. Other rows are only passed through. */
export class DeviceCount {
  #count = 0;
  readonly #limit: number;
  /** Renamed columns that make a device of a row once they have their keys back. */
  readonly #telling: string[];
  readonly #shared = memoize((value) => value);

  constructor(names: readonly string[]) {
    const megabytes = Math.floor(getHeapStatistics().heap_size_limit / 2 ** 20);
    this.#limit = Math.min(MOST_DEVICES, megabytes * DEVICES_PER_MB_OF_HEAP);
    this.#telling = names.filter((name) =>
      keysBehind(name).some((key) => DEVICE_OR_FORMER_FILTER.test({ [key]: DEVICE_VALUE })),
    );
  }

  /** Also lets a device share its values with earlier ones, which halves its memory. */
  add(tags: Tags): void {
    if (!DEVICE_OR_FORMER_FILTER.test(tags) && !this.#telling.some((name) => tags[name])) return;
    if (++this.#count > this.#limit) throw this.#tooMany();
    for (const key in tags) {
      const value = tags[key] as string;
      if (value.length <= SHARED_LENGTH) setTag(tags, key, this.#shared(value));
    }
  }

  #tooMany(): DataError {
    const limit = `it has more than the limit of ${grouped(this.#limit)} devices in a table`;
    return new DataError(
      this.#limit === MOST_DEVICES
        ? `${limit}. Split it.`
        : `${limit}, for the memory that Node.js may use. Split it, or raise --max-old-space-size.`,
    );
  }
}
