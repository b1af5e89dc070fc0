import { expect, test } from 'vitest';
import { prepareMap } from '../../../scripts/editor/practice/prepare.js';
import { practiceTown } from '../../../scripts/editor/practice/town.js';

const device = { man_made: 'surveillance' };
const node = (id: number, lat: number, lon: number, tags = {}) => ({
  type: 'node',
  id,
  lat,
  lon,
  tags,
});
const WORLD = { minX: -180, minY: -90, maxX: 180, maxY: 90 };

test('opens on a device in the most crowded place, not between the places', () => {
  const crowd = [1, 2, 3].map((id) => node(id, 10.001 + id / 1e4, 20.001, device));
  const others = [4, 5, 6, 7].map((id) => node(id, 0, 0));
  const { start, devices } = prepareMap([node(8, -50, -70, device), ...crowd, ...others]);
  expect(start).toMatchObject({ lat: crowd[1].lat, lon: 20.001 });
  expect(devices).toBe(4);
});

test('opens on other nodes if there is no device, and nowhere if there are none', () => {
  expect(prepareMap([node(1, 5, 6)]).start).toMatchObject({ lat: 5, lon: 6 });
  expect(prepareMap([]).start).toBeUndefined();
});

test('gives objects that were never uploaded positive ids, and follows them in their parents', () => {
  const { map } = prepareMap([
    node(-1, 1, 1),
    node(7, 2, 2),
    { type: 'way', id: -1, nodes: [-1, 7], tags: {} },
    { type: 'relation', id: 1, members: [{ type: 'way', ref: -1, role: 'a' }], tags: {} },
  ]);
  expect(map.get({ type: 'way', id: 9 })).toMatchObject({ nodes: [8, 7], version: 1 });
  expect(map.get({ type: 'relation', id: 1 }).members[0].ref).toBe(9);
  expect(map.within(WORLD)).toHaveLength(4);
});

test('leaves out and counts what iD could not draw', () => {
  const { map, leftOut } = prepareMap([
    node(1, 1, 1),
    { type: 'node', id: 2, tags: device },
    { type: 'way', id: 1, nodes: [1, 2], tags: {} },
    { type: 'way', id: 2, lat: 1, lon: 1, tags: device },
  ]);
  expect(leftOut).toBe(3);
  expect(map.within(WORLD)).toMatchObject([{ type: 'node', id: 1 }]);
});

test('the town is whole, and each of its devices says that it is made up', () => {
  const town = practiceTown();
  expect(prepareMap(town).leftOut).toBe(0);
  const notes = town
    .filter(({ tags }) => tags.man_made === 'surveillance')
    .map(({ tags }) => tags.note);
  expect(notes).toEqual(Array(7).fill(expect.stringMatching(/^Made up/)));
});
