import type { DeviceList } from '../device-list.js';
import { METRES_A_DEGREE, metresFrom, type Position } from '../geometry.js';

export interface Near {
  index: number;
  metres: number;
}

/** The `count` of `indexes` that are nearest to `from`, nearest first. */
export function nearest(
  list: DeviceList,
  indexes: readonly number[],
  from: Position,
  count: number,
): Near[] {
  let found: Near[] = [];
  let reach = Infinity;
  const best = (): Near[] => found.sort((a, b) => a.metres - b.metres).slice(0, count);
  for (const index of indexes) {
    const lat = list.lat[index]!;
    if (Math.abs(lat - from.lat) * METRES_A_DEGREE > reach) continue;
    const metres = metresFrom(from, list.lon[index]!, lat);
    if (metres >= reach || found.push({ index, metres }) < 4 * count) continue;
    found = best();
    reach = found.at(-1)!.metres;
  }
  return best();
}
