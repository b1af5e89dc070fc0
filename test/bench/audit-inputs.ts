// The large inputs of the audit's benchmark. Each is made once and then kept.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import { sharedPath } from '../helpers/shared.js';
import { elementXml, toFeature } from '../osm/helpers.js';
import { benchFolder } from './measure.js';

export const usFile = () => sharedPath('osm', 'us-alpr-2025-10.json.gz');

function made(name: string, make: (file: string) => void) {
  const file = path.join(benchFolder('audit'), name);
  if (!fs.existsSync(file)) {
    const unfinished = path.join(benchFolder('audit'), `unfinished-${name}`);
    make(unfinished);
    fs.renameSync(unfinished, file);
  }
  return file;
}

/** Forty copies of Aachen with distinct ids: 124 MB and 6,880 devices. */
export const largePbf = () =>
  made('aachen-40.osm.pbf', (file) => {
    const aachen = sharedPath('osm', 'aachen-2021-08.osm.pbf');
    const copies = Array.from({ length: 40 }, (_, index) => {
      const copy = `${file}.${index}.osm.pbf`;
      const start = String(index * 1_000_000 + 1);
      execFileSync('osmium', ['renumber', aachen, '-s', start, '-O', '-o', copy]);
      return copy;
    });
    execFileSync('osmium', ['merge', ...copies, '-O', '-o', file]);
    copies.forEach((copy) => fs.rmSync(copy));
  });

// prettier-ignore
const COLUMNS = [
  'man_made', 'surveillance', 'surveillance:type', 'surveillance:zone', 'camera:type', 'camera:mount',
  'direction', 'camera:direction', 'manufacturer', 'manufacturer:wikidata', 'brand', 'operator',
];

const LAYOUTS = {
  json: { start: '{"elements": [\n', write: JSON.stringify, between: ',\n', end: '\n]}\n' },
  osm: { start: '<osm version="0.6">\n', write: elementXml, between: '', end: '</osm>\n' },
  geojson: {
    start: '{"type": "FeatureCollection", "features": [\n',
    write: (element) => JSON.stringify({ ...toFeature(element), properties: element.tags }),
    between: ',\n',
    end: '\n]}\n',
  },
  csv: {
    start: `@type,@id,@lat,@lon,${COLUMNS}\n`,
    write: ({ type, id, lat, lon, tags }) =>
      stringify([[type, id, lat, lon, ...COLUMNS.map((key) => tags[key])]]),
    between: '',
    end: '',
  },
};

/** `count` elements, each made from one of the US readers in turn. */
function overpassFile(name: string, count: number, elementAt: (us, index: number) => object) {
  const { start, write, between, end } = LAYOUTS[path.extname(name).slice(1)];
  return made(name, (file) => {
    const { elements } = JSON.parse(gunzipSync(fs.readFileSync(usFile())).toString());
    const out = fs.openSync(file, 'w');
    for (let index = 0; index < count; index++) {
      const element = { ...elementAt(elements[index % elements.length], index), id: index + 1 };
      fs.writeSync(out, (index > 0 ? between : start) + write(element));
    }
    fs.writeSync(out, end);
    fs.closeSync(out);
  });
}

const US_DEVICES = 34_855;

/** The US readers, `times` over, each copy a kilometre north of the last. */
export const spreadDevices = (times: number, extension: keyof typeof LAYOUTS = 'json') =>
  overpassFile(`spread-${times}.${extension}`, times * US_DEVICES, (us, index) => ({
    ...us,
    lat: us.lat + 0.01 * Math.floor(index / US_DEVICES),
  }));

/** Ten times the US readers, which is about as many devices as the world has. */
export const worldAs = (extension: keyof typeof LAYOUTS | 'osm.pbf') =>
  extension === 'osm.pbf'
    ? made('spread-10.osm.pbf', (file) =>
        execFileSync('osmium', ['cat', spreadDevices(10, 'osm'), '-O', '-o', file]),
      )
    : spreadDevices(10, extension);

/** The same within ten metres of one spot. Each has its own ref, so no search can end early. */
export const crowdedDevices = (times: number) =>
  overpassFile(`crowded-${times}.json`, times * US_DEVICES, (us, index) => ({
    ...us,
    lat: 40 + (index % 97) * 1e-6,
    lon: -100 + (index % 89) * 1e-6,
    tags: { ...us.tags, ref: String(index) },
  }));

/** 10,000 of the readers, each followed by `benches` other objects. */
export const dilutedDevices = (benches: number, extension: keyof typeof LAYOUTS) =>
  overpassFile(`diluted-${benches}.${extension}`, (benches + 1) * 10_000, (us, index) =>
    index % (benches + 1) === 0 ? us : { ...us, tags: { amenity: 'bench', ref: String(index) } },
  );
