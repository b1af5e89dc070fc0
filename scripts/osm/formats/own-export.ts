// The features that `export geojson` writes. Their properties say what they are, since a GIS that
// saves them again keeps neither a feature's id nor the members of the collection.
import { DEVICE_KEY } from '../../tagging/tags.js';
import { DataError, type RawElement } from '../reader.js';
import { type JsonObject, parseReference } from '../values.js';

function deviceNamedIn(properties: JsonObject, role: string): RawElement | undefined {
  if (properties.role !== role || properties[DEVICE_KEY]) return undefined;
  const { type, id = 0 } = parseReference(properties.device) ?? {};
  return type && { type, id, tags: {} };
}

/** A field of view is drawn from a device, and is no object of the map. */
export const isExportedCone = (properties: JsonObject): boolean =>
  deviceNamedIn(properties, 'cone') !== undefined;

/** The object, with no tags yet, if the feature is an exported device. One without tags is refused. */
export function exportedDevice(properties: JsonObject, tags?: JsonObject): RawElement | undefined {
  const element = deviceNamedIn(properties, 'device');
  if (!element) return undefined;
  if (!tags) {
    throw new DataError(
      'it was written by "export geojson", but has no "tags" property, so every device would seem ' +
        'to have lost its tags. An older version wrote it, or another program dropped them. ' +
        'Export it again, or read the map data that it was made from.',
    );
  }
  if (properties.guessedType) element.guessedType = true;
  if (properties.doubtfulId) element.doubtfulId = true;
  return element;
}
