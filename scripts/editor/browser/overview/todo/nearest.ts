import { METRES_PER_DEGREE, metresBetween, type Position } from '../../../../tagging/index.js';
import type { DeviceList } from '../device-list.js';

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
    if (Math.abs(lat - from.lat) * METRES_PER_DEGREE > reach) continue;
    const metres = metresBetween(from, { lon: list.lon[index]!, lat });
    if (metres >= reach || found.push({ index, metres }) < 4 * count) continue;
    found = best();
    reach = found.at(-1)!.metres;
  }
  return best();
}
