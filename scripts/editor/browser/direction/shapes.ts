// SVG geometry around the origin, with north up.
import type { Sector } from '../../../tagging/index.js';
import type { Vec2 } from '../id/types/index.js';
import { isAllRound } from './sectors.js';

const tidy = (length: number): number => Math.round(length * 100) / 100;

export function pointOn(degrees: number, radius: number): Vec2 {
  const radians = (degrees * Math.PI) / 180;
  return [tidy(radius * Math.sin(radians)), tidy(-radius * Math.cos(radians))];
}

/** The path of a wedge, a disc for all round, or a line for a single bearing, with a hole at `inner`. */
export function sectorPath(sector: Sector, outer: number, inner = 0): string {
  const { start, width } = sector;
  const arc = (radius: number, to: number, turn: number): string =>
    `A${radius},${radius} 0 ${Math.abs(turn) > 180 ? 1 : 0} ${turn > 0 ? 1 : 0} ${pointOn(to, radius)}`;
  if (isAllRound(sector)) {
    const circle = (radius: number, turn: number): string =>
      `M${pointOn(0, radius)}${arc(radius, 180, turn)}${arc(radius, 0, turn)}Z`;
    return circle(outer, 180) + (inner > 0 ? circle(inner, -180) : '');
  }
  const side = `M${pointOn(start, inner)}L${pointOn(start, outer)}`;
  if (width === 0) return side;
  const back = inner > 0 ? `L${pointOn(start + width, inner)}${arc(inner, start, -width)}` : '';
  return `${side}${arc(outer, start + width, width)}${back}Z`;
}
