// Small files that stand for far more than fits in memory, each with what the commands say of it.
import { gzipSync } from 'node:zlib';
import { fileHeader, frame, message, zlibBlob } from './write-pbf.js';

const MILLION = 1_000_000;
const DEVICE_JSON = '"id":1,"lat":1,"lon":1,"tags":{"man_made":"surveillance"';
const DEVICE_XML = '<tag k="man_made" v="surveillance"/>';

const packed = (text: string) => gzipSync(text, { level: 1 });
const listed = (count: number, item: (index: number) => string, between = ',') =>
  Array.from({ length: count }, (_, index) => item(index)).join(between);
const feature = (properties: string, geometry = '{"type":"Point","coordinates":[1,1]}') =>
  `{"type":"Feature","id":"node/1","geometry":${geometry},"properties":{${properties}}}`;

/** A message whose fields all hold bytes. */
const fields = (...all: [number, Uint8Array][]) =>
  message((pbf) => all.forEach(([field, bytes]) => pbf.writeBytesField(field, bytes)));
const filled = (count: number, ...bytes: number[]) =>
  Buffer.alloc(count * bytes.length, Buffer.from(bytes));
const STRINGS = fields(
  ...['', 'man_made', 'surveillance'].map((text): [number, Buffer] => [1, Buffer.from(text)]),
);
const DEVICE_PBF = Buffer.concat([filled(1, 8, 1), fields([2, filled(1, 1)], [3, filled(1, 2)])]);
const pbf = (block: Uint8Array, times = 1) =>
  Buffer.concat([fileHeader(), ...Array(times).fill(frame('OSMData', zlibBlob(block)))]);
const groupPbf = (field: number, ...parts: Uint8Array[]) =>
  pbf(fields([1, STRINGS], [2, fields([field, Buffer.concat(parts)])]));

/** Without a message, the file is read through. */
export const HOSTILE_FILES: [name: string, make: () => Uint8Array, message?: RegExp][] = [
  [
    'blanks.json.bz2',
    () =>
      Buffer.from(
        'QlpoOTFBWSZTWbP43H8EyX4SCMAAAAoAEAAIIABQZoBNVNM2BKUVmIKhKP7gEpRXC7kinChIWfxuP4A=',
        'base64',
      ),
  ],
  [
    'members.json.gz',
    () =>
      packed(`[{"type":"relation",${DEVICE_JSON}},"members":[${'{},'.repeat(5 * MILLION)}{}]}]`),
    /limit of 2,000,000 brackets/,
  ],
  [
    'value.json.gz',
    () => packed(`[{"type":"node",${DEVICE_JSON},"operator":"${'a b '.repeat(3 * MILLION)}"}}]`),
    /"operator" of node 1 is longer than the limit/,
  ],
  [
    'values.json.gz',
    () => {
      const device = (index) =>
        `{"type":"node",${DEVICE_JSON},"note":"${index}${'x'.repeat(60_000)}"}}`;
      return packed(`[${listed(500, (index) => device(index).replace('1', index + 1))}]`);
    },
    /limit of 50% of the memory.*--max-old-space-size=\d+/,
  ],
  [
    'envelope.json.gz',
    () => packed(`{${listed(9, (index) => `"a${index}":[${'{},'.repeat(0.9 * MILLION)}0]`)}}`),
    /limit of 2,000,000 brackets/,
  ],
  [
    'properties.geojson.gz',
    () => packed(feature(listed(0.9 * MILLION, (index) => `"${index}k":1`))),
    /limit of 100,000 names/,
  ],
  [
    'quoted-tags.geojson.gz',
    () => packed(feature(`"tags":"{\\"a\\":[${'{},'.repeat(5 * MILLION)}0]}"`)),
    /limit of 2,000,000 brackets/,
  ],
  [
    'lines.osm.gz',
    () => packed(`<osm><node id="1">${DEVICE_XML}<tag k="a" v="${'\n'.repeat(15 * MILLION)}"/>`),
    /limit of 1 MiB/,
  ],
  [
    'comment.osm.gz',
    () => packed(`<osm><!--${'-a'.repeat(7 * MILLION)}--></osm>`),
    /limit of 1 MiB/,
  ],
  [
    'open-tags.osm.gz',
    () => packed(`<osm>${`<a b="${'\n'.repeat(MILLION)}">`.repeat(15)}${'</a>'.repeat(15)}</osm>`),
  ],
  [
    'members.osm.pbf',
    () =>
      groupPbf(
        4,
        DEVICE_PBF,
        fields(...[8, 9, 10].map((field) => [field, filled(5 * MILLION, 0)])),
      ),
    /relation 1 has more than the limit of 100,000 members/,
  ],
  [
    'tags.osm.pbf',
    () =>
      groupPbf(
        2,
        fields(...[1, 8, 9].map((field) => [field, filled(1, 2)]), [
          10,
          filled(15 * MILLION, 1, 2),
        ]),
      ),
    /node 1 has more than the limit of 10,000 tags/,
  ],
  [
    'devices.osm.pbf',
    () => {
      const [ids, places] = [filled(5 * MILLION, 2), filled(5 * MILLION, 0)];
      return groupPbf(
        2,
        fields([1, ids], [8, places], [9, places], [10, filled(5 * MILLION, 1, 2, 0)]),
      );
    },
    /limit of 50% of the memory/,
  ],
  [
    'strings.osm.pbf',
    () => pbf(fields([1, Buffer.concat([STRINGS, filled(15 * MILLION, 10, 0)])])),
    /limit of 2,000,000 strings/,
  ],
  ['groups.osm.pbf', () => pbf(filled(3 * MILLION, 18, 0))],
];
