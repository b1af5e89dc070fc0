// JSTS is slow to load and hardly typed, so this file alone touches it.
import Orientation from 'jsts/org/locationtech/jts/algorithm/Orientation.js';
import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import STRtree from 'jsts/org/locationtech/jts/index/strtree/STRtree.js';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import GeoJSONWriter from 'jsts/org/locationtech/jts/io/GeoJSONWriter.js';
import OverlayOp from 'jsts/org/locationtech/jts/operation/overlay/OverlayOp.js';
import UnaryUnionOp from 'jsts/org/locationtech/jts/operation/union/UnaryUnionOp.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';
import { crossesAntimeridian, rounded, type Polygon, type Ring } from './rings.js';

interface Shape {
  getEnvelopeInternal(): unknown;
}

type Geometry =
  | { type: 'Polygon'; coordinates: Polygon }
  | { type: 'MultiPolygon'; coordinates: Polygon[] }
  | { type: 'GeometryCollection'; geometries: Geometry[] }
  | { type: 'Point' | 'MultiPoint' | 'LineString' | 'MultiLineString' };

const reader = new GeoJSONReader(new GeometryFactory());
const writer = new GeoJSONWriter();

const shapeOf = (coordinates: Polygon[]): Shape =>
  reader.read({ type: 'MultiPolygon', coordinates });

/** Leaves out the points and lines that remain where shapes only touch. */
function polygonsIn(geometry: Geometry): Polygon[] {
  if (geometry.type === 'GeometryCollection') return geometry.geometries.flatMap(polygonsIn);
  if (geometry.type === 'MultiPolygon') return geometry.coordinates;
  return geometry.type === 'Polygon' && geometry.coordinates[0]?.length
    ? [geometry.coordinates]
    : [];
}

const WORLD = shapeOf([
  [
    [
      [-180, -90],
      [180, -90],
      [180, 90],
      [-180, 90],
      [-180, -90],
    ],
  ],
]);

/** The ground that `rings` cover, as valid polygons that are cut at the antimeridian (RFC 7946). */
export function mergeRings(rings: Ring[]): Polygon[] {
  const pieces = rings.flatMap((ring) => (crossesAntimeridian(ring) ? cut(ring) : [[ring]]));
  return nearbyGroups(pieces)
    .flatMap((group) => (group.length === 1 ? group : union(group)))
    .map(wound);
}

function cut(ring: Ring): Polygon[] {
  return [0, -360, 360].flatMap((turn) => {
    const moved = shapeOf([[ring.map(([lon, lat]) => rounded([lon + turn, lat]))]]);
    return tidy(OverlayOp.intersection(moved, WORLD));
  });
}

function union(polygons: Polygon[]): Polygon[] {
  return tidy(UnaryUnionOp.union(shapeOf(polygons)));
}

/** Rounds the points where edges cross, unless that would make an edge cross another. */
function tidy(shape: Shape): Polygon[] {
  const exact = polygonsIn(writer.write(shape));
  const short = exact.map((polygon) => polygon.map((ring) => ring.map(rounded)));
  return IsValidOp.isValid(shapeOf(short)) ? short : exact;
}

/** Groups polygons whose bounds meet: many small unions are far quicker than one large one. */
function nearbyGroups(polygons: Polygon[]): Polygon[][] {
  const index = new STRtree();
  const items = polygons.map((polygon) => ({
    polygon,
    bounds: shapeOf([polygon]).getEnvelopeInternal(),
    grouped: false,
  }));
  for (const item of items) index.insert(item.bounds, item);

  const groups: Polygon[][] = [];
  for (const first of items) {
    if (first.grouped) continue;
    first.grouped = true;
    const group = [first];
    for (const { bounds } of group) {
      for (const neighbour of index.query(bounds).toArray() as typeof items) {
        if (!neighbour.grouped) group.push(neighbour);
        neighbour.grouped = true;
      }
    }
    groups.push(group.map(({ polygon }) => polygon));
  }
  return groups;
}

/** Outer rings run anticlockwise and holes clockwise. */
function wound(polygon: Polygon): Polygon {
  return polygon.map((ring, index) => {
    const anticlockwise = Orientation.isCCW(ring.map(([lon, lat]) => new Coordinate(lon, lat)));
    return anticlockwise === (index === 0) ? ring : ring.toReversed();
  });
}
