/** Longitude and latitude. */
export type Point = [number, number];

/** Closed: its last point is its first. */
export type Ring = Point[];

/** An outer ring and then its holes. */
export type Polygon = Ring[];

/** To OpenStreetMap's seven decimals, about a centimetre. */
export function rounded([lon, lat]: readonly [number, number]): Point {
  return [Math.round(lon * 1e7) / 1e7, Math.round(lat * 1e7) / 1e7];
}

export function crossesAntimeridian(ring: Ring): boolean {
  return ring.some(([lon]) => Math.abs(lon) > 180);
}
