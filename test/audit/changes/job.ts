import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { advanceState } from '../../../scripts/audit/changes/state/advance.js';
import { tempFolder } from '../../helpers/files.js';
import { sourceOf } from '../../osm/helpers.js';
import { KANSAS, off, town, vocabulary } from './helpers.js';

/** Ten towns of twenty, mapped a device at a time in turn. */
export const REGION = Array.from({ length: 10 }, (_, index) =>
  town(index * 20 + 1, 20, off(KANSAS, index * 60_000)).map((one, turn) => ({
    ...one,
    id: 9e9 + turn * 10 + index,
  })),
).flat();

/** A snapshot of that day of March 2026, counting on into April. */
export const dated = (day: number, elements: object[]) => ({
  osm3s: { timestamp_osm_base: new Date(Date.UTC(2026, 2, day)).toISOString().replace('.000', '') },
  elements,
});

export const table = (elements, keys = ['man_made', 'surveillance:type', 'direction']) =>
  [
    ['@type', '@id', '@lat', '@lon', ...keys],
    ...elements.map(({ id, lat, lon, tags }) => [
      'node',
      id,
      lat,
      lon,
      ...keys.map((key) => tags[key]),
    ]),
  ].join('\n');

export const stored = (file: string) => JSON.parse(gunzipSync(fs.readFileSync(file)).toString());

/** A job that runs in this process, and has had `first` as its input. */
export async function jobAfter(first: unknown, coverage = {}) {
  const file = path.join(tempFolder(), 'state.json.gz');
  async function run(input: unknown, options = {}) {
    const { comparison, nextState } = await advanceState(file, [sourceOf(input)], {
      coverage,
      vocabulary,
      ...options,
    });
    fs.writeFileSync(file, nextState);
    return comparison;
  }
  await run(first);
  return Object.assign(run, { file });
}
