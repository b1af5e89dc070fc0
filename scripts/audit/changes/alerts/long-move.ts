import { counted } from '../../../support/words.js';
import { distance } from '../wording.js';
import type { AlertRule } from './alert-rule.js';
import { POSITION } from './told.js';

/** A correction rarely takes a device past the next junction. */
export const LONG_MOVE_METRES = 200;
/** More than this are no slips of the pointer. */
const SLIPS = 4;

export const longMove: AlertRule = {
  id: 'long-move',
  title: 'A long move',
  find({ changes }) {
    const moves = changes.filter(({ metres = 0 }) => metres >= LONG_MOVE_METRES);
    if (moves.length === 0) return [];
    const longest = moves.reduce((most, { metres = 0 }) => Math.max(most, metres), 0);
    const how = moves.length > 1 ? `${LONG_MOVE_METRES} m or more, up to ` : '';
    const cause =
      moves.length > SLIPS ? 'Do they stand there now?' : 'A slip of the pointer can do that.';
    const template = `${counted(moves.length, 'device')} moved ${how}${distance(longest)}. ${cause}`;
    return [{ changes: moves, template, tells: (part) => part === POSITION }];
  },
};
