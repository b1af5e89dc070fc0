// Compares the server's map before and after a run. It shares no code with the editor.
import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { packagePath } from '../../../../scripts/support/paths.js';

/** Objects as the API gives them, by ids such as `n1`. */
export type ServerMap = Map<string, ReturnType<typeof JSON.parse>>;

export interface Damage {
  id: string;
  what: 'tags' | 'moved' | 'deleted' | 'reshaped' | 'members';
  text: string;
}

const MAKERS = JSON.parse(fs.readFileSync(packagePath('data/vendors.json'), 'utf8')).flatMap(
  ({ name, spellings = [] }) => [name, ...spellings],
);
const HOST =
  /^(amenity|barrier|building|craft|emergency|entrance|highway|historic|leisure|office|railway|shop|tourism|traffic_sign)$/;

export const idOf = (object) => object.type[0] + (object.id ?? object.ref);
export const hasDevice = (object) =>
  ['man_made', 'disused:man_made'].some((key) => object?.tags?.[key] === 'surveillance');
export const hasHost = (tags) =>
  Object.keys(tags).some((key) => HOST.test(key) && tags[key] !== 'no') ||
  /^(pole|tower)$/.test(tags.power ?? '');

/** The tags of `object` that are not a device's, given what it was at first. */
function otherTags({ tags = {} }, first) {
  if (!hasDevice(first)) return tags;
  const isHosted = hasHost(first.tags);
  const hostHasMaker =
    Object.keys(first.tags).some((key) => /^(manufacturer|model)/.test(key)) &&
    !MAKERS.includes(first.tags.manufacturer);
  const isOther = ([key, value]) => {
    if (!isHosted) return /addr/.test(key);
    if (/(^|:)(surveillance|camera|guard|webcam|sous-surveillance_net)(:|$)/.test(key))
      return false;
    if (/man_made$/.test(key)) return value !== 'surveillance';
    if (/^(manufacturer|model)/.test(key))
      return hostHasMaker || (tags.manufacturer && !MAKERS.includes(tags.manufacturer));
    if (key === 'check_date') return first.type === 'way' || key in first.tags;
    return !(key === 'direction' && first.type === 'way');
  };
  return Object.fromEntries(Object.entries(tags).filter(isOther));
}

const placeOf = (node) => node && [node.lon, node.lat].map((degrees) => degrees.toFixed(7)).join();

function* onItself(id: string, first, last): Generator<Damage> {
  const others = otherTags(first, first);
  if (first.type === 'node' && Object.keys(others).length === 0) return;
  if (!last) return yield { id, what: 'deleted', text: `with ${JSON.stringify(others)}` };
  if (!isDeepStrictEqual(others, otherTags(last, first))) {
    yield {
      id,
      what: 'tags',
      text: `from ${JSON.stringify(first.tags)} to ${JSON.stringify(last.tags)}`,
    };
  }
  if (first.type === 'node' && placeOf(first) !== placeOf(last))
    yield { id, what: 'moved', text: JSON.stringify(others) };
}

function* onWay(id: string, before: ServerMap, after: ServerMap): Generator<Damage> {
  const shape = (map) => map.get(id).nodes.map((node) => `${node} ${placeOf(map.get(`n${node}`))}`);
  const bent = shape(before).filter((vertex) => !shape(after).includes(vertex));
  if (String(shape(before)) !== String(shape(after)))
    yield { id, what: 'reshaped', text: `at ${bent}` };
}

function* onRelation(id: string, before: ServerMap, after: ServerMap): Generator<Damage> {
  const { tags } = before.get(id);
  const isGroup = tags.site === 'surveillance';
  const isDevices = ({ role }) => isGroup || role === 'device';
  const listed = (map, wanted: boolean) =>
    map.get(id).members.filter((one) => isDevices(one) === wanted);
  const damage = (text: string): Damage => ({ id, what: 'members', text });
  if (!isDeepStrictEqual(listed(before, false), listed(after, false)))
    yield damage('another member changed');
  const isDevice = (object) => hasDevice(object) || object?.tags?.highway === 'speed_camera';
  // A member may lie outside the part of the map that was read.
  const isFar = (one) =>
    !before.has(idOf(one)) && listed(before, true).some(({ ref }) => ref === one.ref);
  for (const member of listed(after, true).filter((one) => !isFar(one))) {
    if (!isDevice(after.get(idOf(member))))
      yield damage(`${idOf(member)} is listed as a device, and is none`);
  }
  if (listed(before, true).length > 0 && listed(after, true).length === 0)
    yield damage('it has no device left');
}

/** What happened to anything that is not a device. */
export function damageDone(before: ServerMap, after: ServerMap): Damage[] {
  return [...before].flatMap(([id, first]) => [
    ...onItself(id, first, after.get(id)),
    ...(after.has(id) && first.type === 'way' ? onWay(id, before, after) : []),
    ...(after.has(id) && first.type === 'relation' ? onRelation(id, before, after) : []),
  ]);
}

/** What is wrong whatever the mapper agreed to. */
export function* wrongDevices(before: ServerMap, after: ServerMap): Generator<string> {
  const hostMakers = [...before.values()].flatMap((one) => otherTags(one, one).manufacturer ?? []);
  const holders = (map: ServerMap, key: string, value: string) =>
    [...map.values()].filter(({ tags }) => tags?.[key] === value).length;
  for (const [id, { type, tags = {} }] of after) {
    if (before.has(id)) continue;
    if (type !== 'node' || !hasDevice({ tags })) yield `${id} is new, and is no device`;
    if (
      hasHost(tags) ||
      Object.keys(tags).some((key) => /addr/.test(key)) ||
      hostMakers.includes(tags.manufacturer)
    ) {
      yield `${id} has taken tags of something else: ${JSON.stringify(tags)}`;
    }
    for (const key of ['ref', 'image', 'mapillary'].filter((one) => one in tags)) {
      if (holders(after, key, tags[key]) > holders(before, key, tags[key]))
        yield `${id} has a copy of another's ${key}`;
    }
  }
}

/** `two` are the tags of the devices before a merge, and `one` those of the device after it. */
export function* lostBearings(two, one): Generator<string> {
  const bearings = (tags) =>
    [tags['camera:direction'], hasHost(tags) ? undefined : tags.direction]
      .flatMap((list) => list?.split(';') ?? [])
      .filter((text) => /^\d+$/.test(text))
      .map(Number);
  const hasOddOnes = [...two, one].some((tags) =>
    /[^\d;]/.test(`${tags.direction ?? ''}${tags['camera:direction'] ?? ''}`),
  );
  const lost = two.flatMap(bearings).filter((bearing) => !bearings(one).includes(bearing));
  if (lost.length > 0 && !hasOddOnes) yield `a merge lost the bearing ${lost}`;
}

/** `removals` is how often the mapper said that a device is gone. */
export function* untrueComment(
  comment: string,
  before: ServerMap,
  after: ServerMap,
  removals: number,
): Generator<string> {
  // OpenStreetMap takes 255 characters.
  if (comment.length >= 255) return;
  const sum = (pattern: RegExp) =>
    [...comment.matchAll(pattern)].reduce((total, [, count]) => total + Number(count), 0);
  const devices = (map: ServerMap) => [...map.values()].filter(hasDevice).length;
  const removed = sum(/(\d+) removed/g);
  const gain = sum(/(\d+) added/g) - removed - sum(/(\d+) duplicates? merged/g);
  if (gain !== devices(after) - devices(before))
    yield `"${comment}" does not add up to ${devices(after) - devices(before)} devices more`;
  if (removed > removals) yield `"${comment}" says that a device vanished`;
  const damage = damageDone(before, after);
  for (const [what, pattern] of [
    ['reshaped', /Ways reshaped: (\d+)/g],
    ['moved', /Hosts moved: (\d+)/g],
  ] as const) {
    const count = damage.filter((one) => one.what === what).length;
    if (sum(pattern) !== count) yield `"${comment}" does not say that ${count} were ${what}`;
  }
}
