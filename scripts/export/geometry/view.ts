// The ground that a device watches, on the sphere that GraphHopper and FlockHopper measure on.
import { destination } from '@turf/destination';
import { middleOf, type Sector } from '../../tagging/index.js';
import { rounded, type Ring } from './rings.js';

export interface ViewSettings {
  /** Metres from the device to the arc. */
  distance: number;
  /** Degrees of a cone for a single bearing. A range has its own width. */
  coneAngle: number;
  /** Metres from the device back to the cone's apex. */
  setback: number;
}

type Polar = [metres: number, bearing: number];

const METRES_PER_DEGREE = 111_195;
/** The chords then stay within 1% of the arc. */
const LONGEST_ARC_STEP = 15;
/** Anything narrower would collapse when it is rounded. */
export const NARROWEST_CONE = 1;
/** How far a line that is straight in degrees may stray from the true edge, in metres. */
const TOLERANCE = 0.1;
const RADIANS = Math.PI / 180;

export function widthOf(sector: Sector, coneAngle: number): number {
  return sector.width === 0 ? coneAngle : Math.max(sector.width, NARROWEST_CONE);
}

/** Anticlockwise, as GeoJSON asks. Near the antimeridian its longitudes run on past ±180°. */
export function viewRing(
  { lat, lon }: { lat: number; lon: number },
  sector: Sector,
  settings: ViewSettings,
): Ring {
  const reach = Math.max(settings.distance, settings.setback);
  const toPole = (90 - Math.abs(lat)) * METRES_PER_DEGREE;
  if (toPole < reach * 1.1) return polarCap(lat, settings.distance);

  // Parallels curve ever more tightly towards a pole, so that long edges need more points there.
  const longestEdge = Math.sqrt(8 * TOLERANCE * (toPole - reach));
  const corners = outline(sector, settings);
  const points = longestEdge < 2 * reach ? subdivided(corners, longestEdge) : corners;
  const ring = points.map(([metres, bearing]) => {
    const { coordinates } = destination([lon, lat], metres / 1000, bearing).geometry;
    return rounded(coordinates as [number, number]);
  });
  return [...ring, ...ring.slice(0, 1)];
}

/** False only if the view from this place cannot reach the antimeridian. */
export function isNearAntimeridian(
  { lat, lon }: { lat: number; lon: number },
  metres: number,
): boolean {
  const reach = (2 * metres) / METRES_PER_DEGREE;
  const nearestPole = Math.min(90, Math.abs(lat) + reach);
  return Math.abs(lon) + reach / Math.cos(nearestPole * RADIANS) >= 180;
}

function outline(sector: Sector, { distance, coneAngle, setback }: ViewSettings): Polar[] {
  const width = widthOf(sector, coneAngle);
  const middle = middleOf(sector);
  // An even number puts a point right on the bearing.
  const steps = 2 * Math.ceil(width / LONGEST_ARC_STEP / 2);
  const isCircle = width > 360 - NARROWEST_CONE;
  const sweep = isCircle ? 360 : width;
  const points: Polar[] = isCircle ? [] : [[setback, middle + 180]];
  for (let step = isCircle ? 1 : 0; step <= steps; step++) {
    points.push([distance, middle + sweep / 2 - (sweep * step) / steps]);
  }
  return points;
}

function subdivided(corners: Polar[], longestEdge: number): Polar[] {
  const flat = corners.map(([metres, bearing]) => ({
    east: metres * Math.sin(bearing * RADIANS),
    north: metres * Math.cos(bearing * RADIANS),
  }));
  return flat.flatMap((from, index) => {
    const to = flat[(index + 1) % flat.length] ?? from;
    const parts = Math.ceil(Math.hypot(to.east - from.east, to.north - from.north) / longestEdge);
    return Array.from({ length: parts }, (_, part): Polar => {
      const east = from.east + ((to.east - from.east) * part) / parts;
      const north = from.north + ((to.north - from.north) * part) / parts;
      return [Math.hypot(east, north), Math.atan2(east, north) / RADIANS];
    });
  });
}

/** With a pole within reach a bearing means little, so the view is all that it could be. */
function polarCap(lat: number, distance: number): Ring {
  const rim = Math.abs(lat) - distance / METRES_PER_DEGREE;
  const [south, north] = lat > 0 ? [rim, 90] : [-90, -rim];
  const corners: Ring = [
    [-180, south],
    [180, south],
    [180, north],
    [-180, north],
    [-180, south],
  ];
  return corners.map(rounded);
}
