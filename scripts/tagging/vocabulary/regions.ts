import { bbox } from '@turf/bbox';
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import type { Polygon } from 'geojson';
import type { Outline, Vendor, Vocabulary } from './vocabulary.js';

export interface Position {
  lat: number;
  lon: number;
}

/** iD's borders are simplified, so about two kilometres beyond one still count as inside. */
export const BORDER_DEGREES = 0.02;

type Test = (lon: number, lat: number) => boolean;

function insideTest(outline: Outline): Test {
  const polygons = outline.map((rings): Polygon => {
    const polygon: Polygon = { type: 'Polygon', coordinates: rings };
    // With its box, most of a country's islands are ruled out at once.
    return { ...polygon, bbox: bbox(polygon) };
  });
  return (lon, lat) => polygons.some((polygon) => booleanPointInPolygon([lon, lat], polygon));
}

function regionsTest({ regions }: Vendor, { outlines = {} }: Vocabulary): Test {
  const isDrawn = (code: string): boolean => Object.hasOwn(outlines, code);
  if (!regions?.include.every(isDrawn)) return () => true;
  const anyOf = (codes: readonly string[]): Test => {
    const tests = codes.filter(isDrawn).map((code) => insideTest(outlines[code] ?? []));
    return (lon, lat) => tests.some((test) => test(lon, lat));
  };
  const [isIncluded, isExcluded] = [anyOf(regions.include), anyOf(regions.exclude ?? [])];
  return (lon, lat) => isIncluded(lon, lat) && !isExcluded(lon, lat);
}

/** Returns whether a maker may operate at a position. One with no stated regions always may. */
export function indexRegions(vocabulary: Vocabulary): (vendor: Vendor, at: Position) => boolean {
  const tests = new Map<Vendor, Test>();
  const steps = [-BORDER_DEGREES, 0, BORDER_DEGREES];
  return (vendor, { lat, lon }) => {
    if (!tests.has(vendor)) tests.set(vendor, regionsTest(vendor, vocabulary));
    const test = tests.get(vendor) as Test;
    return (
      test(lon, lat) || steps.some((east) => steps.some((north) => test(lon + east, lat + north)))
    );
  };
}
