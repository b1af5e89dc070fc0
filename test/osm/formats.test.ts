// What holds for every format alike.
import { gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type OsmElement, readElements } from '../../scripts/osm/index.js';
import { UserError } from '../../scripts/support/errors.js';
import { tempFolder } from '../helpers/files.js';
import { CAMERA, DEVICES, node, read, toFeature, toXml } from './helpers.js';
import { toPbf } from './write-pbf.js';

function toCsv(nodes: OsmElement[], delimiter: string) {
  const keys = [...new Set(['man_made', ...nodes.flatMap(({ tags }) => Object.keys(tags))])];
  const rows = nodes.map(({ type, id, lat, lon, version, changeset, tags }) => [
    ...[type, id, lat, lon, version, changeset],
    ...keys.map((key) => (Object.hasOwn(tags, key) ? tags[key] : '')),
  ]);
  return stringify([['@type', '@id', '@lat', '@lon', '@version', '@changeset', ...keys], ...rows], {
    delimiter,
  });
}

const TEXT_FORMATS = {
  'Overpass JSON': (elements) => JSON.stringify({ version: 0.6, elements }, null, 1),
  'a bare array': (elements) => JSON.stringify(elements),
  XML: toXml,
  GeoJSON: (nodes) => JSON.stringify({ type: 'FeatureCollection', features: nodes.map(toFeature) }),
  'a GeoJSON sequence': (nodes) =>
    nodes.map((n) => `\x1e${JSON.stringify(toFeature(n))}\n`).join(''),
  CSV: (nodes) => toCsv(nodes, ','),
  TSV: (nodes) => toCsv(nodes, '\t'),
};
const FORMATS = { ...TEXT_FORMATS, PBF: toPbf };

const SAMPLE = [
  node(1, { ...CAMERA, operator: 'Stadt Zürich 📷' }, { version: 2, changeset: 900 }),
  node(
    13_373_314_366,
    { ...CAMERA, note: 'a, "b"; <c> & },{"type"\nd' },
    { version: 1, changeset: 12 },
  ),
];

const awkward = fc.string({
  unit: fc.constantFrom(...'a ,;"\\<&\n\t}]{[é€📷', '},{"type"'),
  minLength: 1,
});
const degrees = (limit: number) =>
  fc.integer({ min: -limit * 1e7, max: limit * 1e7 }).map((units) => units / 1e7);
const anyNodes = fc.uniqueArray(
  fc.record(
    {
      type: fc.constant('node'),
      id: fc.integer({ min: 1, max: 2 ** 40 }),
      lat: degrees(90),
      lon: degrees(180),
      version: fc.integer({ min: 1, max: 999 }),
      tags: fc
        .array(fc.tuple(fc.constantFrom('name', 'constructor', '__proto__', 'a:b'), awkward))
        .map(Object.fromEntries),
    },
    { noNullPrototype: true },
  ),
  { selector: ({ id }) => id, minLength: 1, maxLength: 40, size: 'max' },
);
const comparable = (elements: OsmElement[]) =>
  elements.map((element) => ({ ...element, tags: Object.entries(element.tags).sort() }));

describe.each(Object.entries(FORMATS))('%s', (_name, write) => {
  test('gives back any nodes, however the stream is cut up', () =>
    fc.assert(
      fc.asyncProperty(anyNodes, fc.integer({ min: 1, max: 2000 }), async (nodes, pieceSize) => {
        expect(comparable(await read(write(nodes), { pieceSize }))).toEqual(comparable(nodes));
      }),
      { seed: 1, numRuns: 30 },
    ));

  test('is read through gzip, once or twice', async () => {
    expect(await read(gzipSync(write(SAMPLE)))).toEqual(SAMPLE);
    expect(await read(gzipSync(gzipSync(write(SAMPLE))))).toEqual(SAMPLE);
  });

  test('keeps only what passes the filter', async () => {
    const bench = node(2, { amenity: 'bench', note: 'under surveillance' }, { version: 1 });
    expect(await read(write([bench, ...SAMPLE]), { filter: DEVICES })).toEqual(SAMPLE);
  });

  test('is refused when gzipped and cut short anywhere, or with a wrong checksum', async () => {
    const packed = gzipSync(write(SAMPLE));
    for (let length = 2; length < packed.length; length += 7) {
      await expect(read(packed.subarray(0, length))).rejects.toThrow(/input.*cut short/);
    }
    packed[packed.length - 6] ^= 1;
    await expect(read(packed)).rejects.toThrow(/gzip data is corrupt/);
  });

  test('gives a result or a UserError, never a crash, whatever byte is damaged', async () => {
    const whole = Buffer.from(write(SAMPLE));
    let refused = 0;
    for (let at = 0; at < whole.length; at++) {
      await read(whole.with(at, whole[at] ^ (1 << (at % 8)))).catch((error) => {
        expect(error).toBeInstanceOf(UserError);
        refused++;
      });
    }
    expect(refused).toBeGreaterThan(0);
  });
});

describe.each(Object.entries(TEXT_FORMATS))('%s as people save it', (_name, write) => {
  const text = write(SAMPLE);
  const utf16 = (content: string) => Buffer.from(content, 'utf16le');
  test.each([
    ['with a byte-order mark', `\uFEFF${text}`],
    ['in UTF-16LE', utf16(`\uFEFF${text}`)],
    ['in UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
    ['in UTF-16 without a mark', utf16(text)],
    ['between blank lines', `\r\n\n${text}\n\n`],
  ])('%s', async (_how, content) => {
    expect(await read(content, { pieceSize: 5 })).toEqual(SAMPLE);
  });

  test('in a code page, is refused with the line and the cause', async () => {
    const plain = write([SAMPLE[1], node(5, { ...CAMERA, operator: 'Zürich' })]);
    const line = plain.slice(0, plain.indexOf('ü')).split('\n').length;
    await expect(read(Buffer.from(plain, 'latin1'))).rejects.toThrow(
      new RegExp(`input, line ${line}: .*Z\uFFFDrich.* is not UTF-8.*Windows-1252`),
    );
  });

  test('with a bad byte after a sound replacement character, is refused at the bad one', async () => {
    const plain = write([
      node(4, { ...CAMERA, note: '\uFFFD' }),
      node(5, { ...CAMERA, ref: 'a~b' }),
    ]);
    const line = plain.slice(0, plain.indexOf('~')).split('\n').length;
    const bytes = Buffer.from(plain).map((byte) => (byte === 0x7e ? 0xfc : byte));
    await expect(read(bytes)).rejects.toThrow(new RegExp(`input, line ${line}: .*a\uFFFDb`));
  });
});

test.each(['Overpass JSON', 'a bare array', 'GeoJSON', 'XML'])(
  '%s is refused wherever it is cut',
  async (name) => {
    const whole = Buffer.from(FORMATS[name](SAMPLE));
    for (let length = 1; length < whole.length; length++) {
      await expect(read(whole.subarray(0, length))).rejects.toThrow(/cut short/);
    }
  },
);

test.each([
  ['', /it is empty/],
  [' \n', /it is empty/],
  ['Dear Sir,\nhello', /not Overpass JSON, GeoJSON, OSM XML or PBF.*"Dear Sir,"/],
  ['PK\x03\x04…', /zip archive or a workbook/],
  ['BZh91AY&SY', /bzip2.*cut short/],
  [Buffer.from('fffe00007b000000', 'hex'), /UTF-32/],
  [Buffer.from('89504e470d0a1a0a0000000d', 'hex'), /neither text nor PBF/],
  ['<!DOCTYPE html><html><body>429', /a web page/],
])('something else is named: %j', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('a missing file or a folder is refused before anything is read', async () => {
  const folder = tempFolder({ 'broken.json': '{' });
  await expect(readElements([`${folder}/broken.json`, `${folder}/nö such.osm`])).rejects.toThrow(
    /nö such\.osm: no such file/,
  );
  await expect(readElements([folder])).rejects.toThrow(/it is a folder/);
});
