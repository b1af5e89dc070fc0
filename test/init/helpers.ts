import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { runCli } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';

/** Runs `init --from` into a folder that does not exist yet. */
export async function initFrom(from: string) {
  const dir = path.join(tempFolder(), 'pack');
  const result = await runCli(['init', dir, '--from', from]);
  const page = path.join(dir, 'conversion-notes.md');
  return { ...result, dir, notes: fs.existsSync(page) ? fs.readFileSync(page, 'utf8') : '' };
}

/** Converts, and then builds with the very command that init suggests. */
export async function roundTrip(from: string) {
  const converted = await initFrom(from);
  expect(converted.status, converted.stderr).toBe(0);
  const [, command] = /id-surveillance (build .*)/.exec(converted.stderr)!;
  const cwd = tempFolder();
  const { status, stderr } = await runCli(command.replace(/["']/g, '').split(' '), { cwd });
  expect(status, stderr.slice(-2000)).toBe(0);
  return {
    ...converted,
    out: path.join(cwd, 'built'),
    standalone: command.includes('--standalone'),
  };
}

export const SCHEMA_FILES = [
  'presets',
  'fields',
  'preset_categories',
  'preset_defaults',
  'deprecated',
  'discarded',
  'translations/en',
].map((name) => `${name}.json`);

const fallback = (name: string) => ({
  name,
  tags: {},
  geometry: [name.toLowerCase()],
  matchScore: 0.1,
});

/** A deployment's whole schema in the format of 2016, with `presets` added. */
export const classicBundle = (presets = {}) => ({
  presets: {
    ...Object.fromEntries(
      ['Point', 'Vertex', 'Line', 'Area', 'Relation'].map((name) => [
        name.toLowerCase(),
        fallback(name),
      ]),
    ),
    'amenity/cafe': {
      name: 'Café',
      icon: 'cafe',
      terms: ['coffee'],
      geometry: ['point'],
      tags: { amenity: 'cafe' },
      fields: ['name', 'smoking'],
    },
    ...presets,
  },
  fields: {
    name: { key: 'name', type: 'localized', label: 'Name' },
    smoking: {
      key: 'smoking',
      type: 'combo',
      label: 'Smoking',
      icon: 'cigarette',
      geometry: 'point',
      strings: { options: { no: 'Nowhere', outside: 'Outside' } },
    },
  },
  defaults: {
    point: ['food', 'point'],
    vertex: ['vertex'],
    line: ['line'],
    area: ['area'],
    relation: ['relation'],
  },
  categories: {
    food: { name: 'Food', icon: 'cafe', geometry: 'point', members: ['amenity/cafe'] },
  },
});

export const shop = (more = {}) => ({
  name: 'Shop',
  geometry: ['point'],
  tags: { shop: 'x' },
  ...more,
});
