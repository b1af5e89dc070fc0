/** One item of a direction: a bearing, a clockwise range, or all round. */
export interface Sector {
  /** Degrees clockwise from north, from 0 up to but not including 360. */
  readonly start: number;
  /** Degrees clockwise from `start`: 0 for a single bearing, 360 for all round. */
  readonly width: number;
  /** How it is written, such as `NE`. The formatter keeps it for as long as it is still true. */
  readonly text?: string;
}

export const ALL_ROUND: Sector = { start: 0, width: 360, text: '0-360' };

/** Clockwise from north. */
// prettier-ignore
export const COMPASS_POINTS = [
  'N', 'NNE', 'NE', 'ENE', 'E', 'ESE', 'SE', 'SSE', 'S', 'SSW', 'SW', 'WSW', 'W', 'WNW', 'NW', 'NNW',
] as const;

export type CompassPoint = (typeof COMPASS_POINTS)[number];

export const DEGREES_PER_POINT = 360 / COMPASS_POINTS.length;

/** Drops the noise of binary fractions, which would turn 360 - 30.1 into 329.90000000000003. */
export function roundDegrees(degrees: number): number {
  return Math.round(degrees * 1e6) / 1e6;
}

/** The same bearing, from 0 up to but not including 360. */
export function normalizeDegrees(degrees: number): number {
  return roundDegrees((degrees % 360) + 360 * (degrees < 0 ? 1 : 0)) % 360 || 0;
}

/** The smaller angle between two bearings, from 0 to 180. */
export function angleBetween(a: number, b: number): number {
  const turn = Math.abs(a - b) % 360;
  return Math.min(turn, 360 - turn);
}

/** The bearing half-way through a sector. It means nothing for all round. */
export function middleOf({ start, width }: Sector): number {
  return normalizeDegrees(start + width / 2);
}

export function nearestCompassPoint(degrees: number): CompassPoint {
  const index = Math.round(normalizeDegrees(degrees) / DEGREES_PER_POINT);
  return COMPASS_POINTS[index] ?? 'N';
}

export function oppositePoint(point: string): string {
  const index = COMPASS_POINTS.findIndex((other) => other === point);
  return COMPASS_POINTS[(index + COMPASS_POINTS.length / 2) % COMPASS_POINTS.length] ?? point;
}

/** Each sector once, in whichever spelling it has first. */
export const distinctSectors = (sectors: readonly Sector[]): Sector[] =>
  sectors.filter(
    ({ start, width }, at) =>
      sectors.findIndex((o) => o.start === start && o.width === width) === at,
  );

export const hasRepeats = (sectors: readonly Sector[]): boolean =>
  sectors.length > 1 && distinctSectors(sectors).length < sectors.length;

/** Two surveys of one bearing differ by up to this many degrees. */
export const SURVEY_DEGREES = 15;

/** Whether two sectors may be two surveys of one lens. All round is like no other. */
export function faceAlike(a: Sector, b: Sector): boolean {
  if (a.width === 360 || b.width === 360) return a.width === b.width;
  return angleBetween(middleOf(a), middleOf(b)) <= SURVEY_DEGREES;
}

/** Whether all of `inner` lies in `outer`. */
function covers(outer: Sector, inner: Sector): boolean {
  return (
    outer.width === 360 || normalizeDegrees(inner.start - outer.start) + inner.width <= outer.width
  );
}

/** Two surveys of one lens, or its bearing and its field of view. */
const agree = (a: Sector, b: Sector): boolean => faceAlike(a, b) || covers(a, b) || covers(b, a);

/** Those of `others` that agree with none of `some`. */
export const missingFrom = (some: readonly Sector[], others: readonly Sector[]): Sector[] =>
  others.filter((other) => !some.some((one) => agree(one, other)));
