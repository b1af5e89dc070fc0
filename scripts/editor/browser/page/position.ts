import type { Position } from '../../../tagging/index.js';
import type { Vec2 } from '../id/types/index.js';

/** From iD's way of writing a place to the tagging rules'. */
export const positionOf = ([lon, lat]: Vec2): Position => ({ lon, lat });
