import { type OsmElement, readElements, type ReadOptions } from '../../scripts/osm/index.js';
import { Reading } from '../../scripts/osm/reading.js';

export const CAMERA = { man_made: 'surveillance' };

export const DEVICES = {
  test: (tags) => tags.man_made === 'surveillance',
  strings: ['surveillance'],
};

/** A source that hands over `content` in pieces of `pieceSize` bytes. */
export function sourceOf(content: unknown, { pieceSize = 2 ** 16, name = 'input' } = {}) {
  const raw = typeof content === 'string' || content instanceof Uint8Array;
  const bytes = Buffer.from(raw ? content : JSON.stringify(content, null, 1));
  return {
    name,
    size: bytes.length,
    async *open() {
      for (let at = 0; at < bytes.length; at += pieceSize) yield bytes.subarray(at, at + pieceSize);
    },
  };
}

export const read = (content: unknown, options: ReadOptions & { pieceSize?: number } = {}) =>
  readElements([sourceOf(content, options)], options);

/** What `content` says of itself, with the notices that reading it gave. */
export async function about(content: unknown) {
  const notices = [];
  const reading = new Reading(sourceOf(content), { onNotice: (notice) => notices.push(notice) });
  await reading.readAll();
  return { ...reading.about.table, notices };
}

/** A source that begins with `start` and then repeats `filler`, and counts what was taken. */
export function endlessSource(start: string | Uint8Array, filler: string) {
  const piece = Buffer.alloc(2 ** 18, filler);
  const source = {
    name: 'input',
    taken: 0,
    async *open() {
      yield Buffer.from(start);
      while ((source.taken += piece.length) < 2 ** 28) yield piece;
    },
  };
  return source;
}

export const node = (id: number, tags = {}, more = {}): OsmElement => ({
  type: 'node',
  id,
  lat: 50.5,
  lon: -6.25,
  tags,
  ...more,
});

const attributes = (object: object) =>
  Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const text = String(value).replace(/[<&"\s]/g, (c) =>
        c === ' ' ? c : `&#${c.charCodeAt(0)};`,
      );
      return ` ${name}="${text}"`;
    })
    .join('');

export function elementXml({ type, tags, nodes = [], members = [], ...rest }: OsmElement) {
  const parts = [
    ...nodes.map((ref) => `<nd ref="${ref}"/>`),
    ...members.map((member) => `<member${attributes(member)}/>`),
    ...Object.entries(tags).map(([k, v]) => `<tag${attributes({ k, v })}/>`),
  ];
  return `<${type}${attributes(rest)}>${parts.join('')}</${type}>\n`;
}

export const toXml = (elements: OsmElement[]) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<osm>\n${elements.map(elementXml).join('')}</osm>`;

export const toFeature = ({ type, id, tags, lat, lon, version, changeset }: OsmElement) => ({
  type: 'Feature',
  id: `${type}/${id}`,
  properties: { tags, '@version': version, '@changeset': changeset },
  geometry: { type: 'Point', coordinates: [lon, lat] },
});
