// Checks by other libraries than the exports use: GEOS for polygons, GeographicLib for geodesy.
import geographiclib from 'geographiclib-geodesic';
import initGeos from 'geos-wasm';
import { geojsonToGeosGeom } from 'geos-wasm/helpers';

const geos = await initGeos({ noticeHandler: () => {} });

const { Geodesic } = geographiclib;
export const WGS84 = Geodesic.WGS84;
/** The sphere of the haversine formula. */
export const SPHERE = new Geodesic.Geodesic(6_371_008.8, 0);

export function pointFrom({ lat, lon }, bearing: number, metres: number) {
  const { lon2, lat2 } = SPHERE.Direct(lat, lon, bearing, metres);
  return [lon2, lat2];
}

export function measure({ lat, lon }, [toLon, toLat]: number[], earth = SPHERE) {
  const { s12, azi1 } = earth.Inverse(lat, lon, toLat, toLon);
  return { metres: s12, bearing: (azi1 + 360) % 360 };
}

function withShapes<T>(geometries: object[], use: (...shapes: number[]) => T) {
  const shapes = geometries.map((geometry) => geojsonToGeosGeom(geometry, geos));
  const result = use(...shapes);
  shapes.forEach((shape) => geos.GEOSGeom_destroy(shape));
  return result;
}

/** The `points` that `geometry` does not cover. */
export function uncovered(geometry: object, points: number[][]) {
  return withShapes([geometry], (shape) => {
    const prepared = geos.GEOSPrepare(shape);
    const outside = points.filter((coordinates) =>
      withShapes(
        [{ type: 'Point', coordinates }],
        (point) => geos.GEOSPreparedCovers(prepared, point) !== 1,
      ),
    );
    geos.GEOSPreparedGeom_destroy(prepared);
    return outside;
  });
}

export const covers = (geometry: object, point: number[]) =>
  uncovered(geometry, [point]).length === 0;

/** The shoelace formula, about the first point so that small rings keep their precision. */
function signedArea(ring: number[][]) {
  const moved = ring.map(([x, y]) => [x - ring[0][0], y - ring[0][1]]);
  return moved.slice(1).reduce((sum, [x, y], at) => sum + moved[at][0] * y - x * moved[at][1], 0);
}

/** What keeps a Polygon or MultiPolygon from meeting the OGC's rules and RFC 7946. */
export function faultsOf(geometry): string[] {
  const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  const faults = polygons.flatMap((rings) =>
    rings.flatMap((ring, index) => [
      String(ring[0]) !== String(ring.at(-1)) && 'open',
      signedArea(ring) > 0 !== (index === 0) && 'wound the wrong way',
      !ring.every(([lon, lat]) => Math.abs(lon) <= 180 && Math.abs(lat) <= 90) && 'off the map',
    ]),
  );
  if (polygons.length === 0) faults.push('empty');
  else if (withShapes([geometry], geos.GEOSisValid) !== 1) faults.push('invalid');
  return faults.filter(Boolean);
}
