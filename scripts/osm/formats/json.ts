// The shapes that JSON input comes in: an envelope, a bare array, or a sequence of either.
import { checkRemark, DataError, quoted, type Sink, STATE_MEMBER } from '../reader.js';
import type { Text } from '../text.js';
import { isObject, type JsonObject } from '../values.js';
import { refuseAppFile } from './app-files.js';
import { readFeature } from './geojson.js';
import { JsonCursor } from './json-cursor.js';
import { readOverpassElement } from './overpass-json.js';

const LISTS = ['elements', 'features'];

export async function readJson(text: Text, sink: Sink): Promise<void> {
  const cursor = new JsonCursor(text);
  for (let next; (next = await cursor.peek()) !== '';) {
    if (next === '[') {
      await cursor.items((item) => readItem(item, sink));
      sink.about?.({ hasEndMark: true });
    } else if (next !== '{') await cursor.expect('{[');
    else if (cursor.isAtRecord()) {
      await cursor.value((value) => readSmallObject(value as JsonObject, sink));
    } else await streamObject(cursor, sink);
  }
}

/** One record of a sequence: a feature, an element, or a collection of a few. */
function readSmallObject(object: JsonObject, sink: Sink): void {
  const lists = LISTS.map((name) => object[name]).filter(Array.isArray);
  for (const item of lists.flat()) readItem(item, sink);
  finishObject(object, lists.length > 0, sink);
}

/** Streams an object's list of elements or features, and keeps only its other members. */
async function streamObject(cursor: JsonCursor, sink: Sink): Promise<void> {
  const rest: JsonObject = Object.create(null);
  let hadList = false;
  let members = 0;
  const size = { length: 0, marks: 0 };
  await cursor.expect('{');
  if ((await cursor.peek()) === '}') await cursor.expect('}');
  else {
    do {
      if ((await cursor.peek()) !== '"') await cursor.expect('"');
      const name = await cursor.value(String, size);
      await cursor.expect(':');
      if (LISTS.includes(name) && (await cursor.peek()) === '[') {
        hadList = true;
        await cursor.items((item) => readItem(item, sink));
      } else if (++members > 100) throw notOsmData();
      else rest[name] = await cursor.value((value) => value, size);
    } while ((await cursor.expect(',}')) === ',');
  }
  finishObject(rest, hadList, sink);
}

function finishObject(object: JsonObject, hadList: boolean, sink: Sink): void {
  if (typeof object.remark === 'string') checkRemark(object.remark, sink);
  if (hadList) return readEnvelope(object, sink);
  if (object.type === 'FeatureCollection') throw new DataError('its "features" list is missing.');
  if (object.type === undefined) throw notOsmData();
  readItem(object, sink);
}

function readEnvelope(envelope: JsonObject, sink: Sink): void {
  const { osm3s, timestamp } = envelope;
  const date = isObject(osm3s) ? osm3s.timestamp_osm_base : timestamp;
  if (typeof date === 'string') sink.date?.(date);
  sink.about?.({ hasEndMark: true, state: envelope[STATE_MEMBER] });
}

function readItem(item: unknown, sink: Sink): void {
  if (!isObject(item)) throw new DataError(`expected an element or feature, not ${quoted(item)}.`);
  if (item.type === undefined) refuseAppFile(item);
  if (item.type === 'Feature') readFeature(item, sink);
  else readOverpassElement(item, sink);
}

const notOsmData = (): DataError =>
  new DataError('it is JSON, but has neither Overpass\'s "elements" nor GeoJSON\'s "features".');
