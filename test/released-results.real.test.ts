// A pack that was made for an earlier release gives the findings and exports that it gave then.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { isSharedNode } from '../scripts/tagging/index.js';
import { CLI } from './helpers/cli.js';
import { tempFolder } from './helpers/files.js';
import { pathInRelease, RELEASED, SECOND_RELEASE } from './helpers/released.js';
import { sharedPath } from './helpers/shared.js';

/** A checksum of what a command writes. The texts are too long to compare in a message. */
function written(cli: string, args: string[], part = (text: string) => text) {
  const out = path.join(tempFolder(), 'out');
  try {
    execFileSync(process.execPath, [cli, ...args, '--out', out], { stdio: 'pipe' });
  } catch (error) {
    // An audit that finds errors has still run.
    if (error.status !== 1) throw error;
  }
  const text = part(fs.readFileSync(out, 'utf8'));
  expect(text.length).toBeGreaterThan(100_000);
  return createHash('sha256').update(text).digest('hex');
}

const world = JSON.parse(
  String(gunzipSync(fs.readFileSync(sharedPath('world/devices-2025-11.json.gz')))),
);
// The releases took any maker on a shared node for the device's, although it may be the host's.
const hasDoubtfulMaker = (tags) => tags.manufacturer && isSharedNode(tags);
// They could not read 360 on a fixed camera, which is north in findings and exports alike.
const facesNorth = (tags) =>
  tags['camera:type'] === 'fixed' && [tags.direction, tags['camera:direction']].includes('360');
const elements = world.elements.filter(({ tags }) => !hasDoubtfulMaker(tags) && !facesNorth(tags));
const input = path.join(
  tempFolder({ 'world.json': JSON.stringify({ ...world, elements }) }),
  'world.json',
);

const LATER_RULES = ['type-in-text', 'photo-format', 'surveillance-denied'];
/** By rule, the tags that the releases judged wrongly. */
const CORRECTED = {
  // They missed these.
  'value-spelling':
    /=(?:privat|town;pubblic;traffic|transportation1|parking_entrance\?|outdoor\[.+|traffic\p{sc=Han}+)$/u,
  'type-in-wrong-key': /^surveillance=License plate control$/,
  'lifecycle-conflict': /^(?:disused|active)=/,
  // Their fixes wrote a value that the rules reject, or the key was no slip.
  'key-spelling': /^(?:looking|surveillance:amount)=/,
  'value-separator': /^surveillance=outdoor,gate$/,
};
const tagsById = new Map(elements.map(({ type, id, tags }) => [`${type}/${id}`, tags]));

function isAsReleased({ id, rule, key }) {
  const tags = tagsById.get(id);
  return !LATER_RULES.includes(rule) && !CORRECTED[rule]?.test(`${key}=${tags[key]}`);
}

const findings = (text: string) => JSON.stringify(JSON.parse(text).findings.filter(isAsReleased));

/** The GeoJSON without the members that the releases did not write. */
function releasedMembers(text: string) {
  const collection = JSON.parse(text);
  delete collection.timestamp;
  for (const { properties } of collection.features) {
    for (const name of ['tags', 'version', 'changeset']) delete properties[name];
  }
  return JSON.stringify(collection);
}

describe.each([RELEASED, SECOND_RELEASE])('the pack of %s, on the world’s devices', (commit) => {
  test.each([
    ['audit --format json', findings],
    ['export kml', undefined],
    ['export geojson --cones', releasedMembers],
    ['export flockhopper', undefined],
  ])('%s', { timeout: 600_000 }, (command, part) => {
    const args = [...command.split(' '), input, '--pack', pathInRelease(commit, 'data')];
    const released = pathInRelease(SECOND_RELEASE, 'build/cli/main.js');
    expect(written(CLI, args, part)).toBe(written(released, args, part));
  });
});
