// One GeoJSON feature, as overpass turbo, osmtogeojson, osmium, GDAL or a script writes it.
import type { ElementType } from '../element.js';
import { LIMITS } from '../limits.js';
import { DataError, quoted, type Sink } from '../reader.js';
import {
  centreOf,
  isObject,
  type JsonObject,
  type Position,
  toPosition,
  toTags,
} from '../values.js';
import { refuseAppFile } from './app-files.js';
import { addLastEdit, type Cell, identify, tagsIn } from './cells.js';
import { exportedDevice, isExportedCone } from './own-export.js';
import { idNamesIn } from './properties.js';

/** Tools that keep features in a table write null or nothing for a tag that an object lacks. */
const filledCells = (object: JsonObject): Cell[] =>
  Object.entries(object).filter(([, value]) => value !== '' && typeof value !== 'object');

export function readFeature(feature: JsonObject, sink: Sink): void {
  const properties = feature.properties ?? {};
  if (!isObject(properties)) {
    throw new DataError(`a feature's properties must be an object, not ${quoted(properties)}.`);
  }
  if (isExportedCone(properties)) return;
  const nested = nestedTags(properties.tags);
  const cells = filledCells(properties);
  const names = Object.keys(properties);
  const ids = idNamesIn(names).map((name): Cell => [name, properties[name]]);
  ids.push(['id', feature.id]);
  const element =
    exportedDevice(properties, nested) ??
    identify(ids, cells, typeFromShape(feature.geometry, properties));
  const points = pointsOf(feature.geometry, [], 0);
  Object.assign(element, points.length === 1 ? points[0] : centreOf(points));
  addLastEdit(
    element,
    isObject(properties.meta) ? [...cells, ...filledCells(properties.meta)] : cells,
  );

  element.tags = nested ? toTags(nested) : tagsIn(cells, element);
  if (nested) return sink.element(element);
  refuseAppFile(properties);
  if (sink.row) sink.row(element, names);
  else sink.element(element);
}

function typeFromShape(geometry: unknown, properties: JsonObject): ElementType {
  const shape = isObject(geometry) ? geometry.type : 'Point';
  if (shape === 'Point') return 'node';
  const simple = shape === 'LineString' || shape === 'Polygon';
  return simple && properties.type !== 'multipolygon' ? 'way' : 'relation';
}

/** A desktop GIS turns the nested object into its JSON text when it saves the file again. */
function nestedTags(tags: unknown): JsonObject | undefined {
  if (isObject(tags)) return tags;
  if (typeof tags !== 'string' || !tags.startsWith('{')) return undefined;
  try {
    return JSON.parse(tags);
  } catch {
    throw new DataError(`a feature's tags are not valid JSON: ${quoted(tags)}.`);
  }
}

/** Adds every point of a geometry, or of its coordinates, to `points`. */
function pointsOf(part: unknown, points: Position[], depth: number): Position[] {
  if (part === null || part === undefined) return points;
  if (depth > LIMITS.nesting || typeof part !== 'object') {
    throw new DataError('a feature has something other than a GeoJSON geometry.');
  }
  if (isObject(part)) return pointsOf(part.geometries ?? part.coordinates, points, depth + 1);
  const list = part as unknown[];
  if (list.length > 0 && !(list[0] instanceof Object)) points.push(toPosition(list[1], list[0]));
  else for (const inner of list) pointsOf(inner, points, depth + 1);
  return points;
}
