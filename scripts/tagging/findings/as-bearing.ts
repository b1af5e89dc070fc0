import type { Subject } from '../device/device.js';
import { directionKeyOf } from '../device/direction-key.js';
import { formatDirection, parseDirection } from '../direction/parse.js';
import { ALL_ROUND } from '../direction/sector.js';
import { possibleFix, type Proposal } from './fixes.js';

/** The fixes that read the value of `key` as the bearing of a device that has none. */
export function asBearing(key: string, { tags, directions, lexicon }: Subject): Proposal[] {
  if (directions.some(({ own }) => own)) return [];
  const parsed = parseDirection(tags[key] ?? '');
  // As an angle, a full turn is all round and never north.
  const isFullTurn = parsed.status === 'unclear' && parsed.reason === 'full-turn';
  const bearing = formatDirection(isFullTurn ? [ALL_ROUND] : parsed.sectors);
  const to = directionKeyOf(tags, lexicon.vocabulary);
  return bearing ? [possibleFix({ [key]: undefined, [to]: bearing })] : [];
}
