import { expect, test } from 'vitest';
import { isInBbox, parseBbox } from '../../scripts/osm/index.js';
import { node } from './helpers.js';

test.each(['-7,50,-6.25,51', ' -7, 50, -6.25, +51. ', '-7 50 -6.25 51'])('reads %j', (text) => {
  expect(parseBbox(text)).toEqual({ west: -7, south: 50, east: -6.25, north: 51 });
});

test.each([
  ['1,2,3', /not four numbers/],
  ['1,,3,4', /not four numbers/],
  ['1,2,3,4);out;', /not four numbers/],
  ['35,-102,36,-101', /latitude beyond 90.*west,south,east,north/],
  ['1,2,181,4', /longitude beyond 180/],
  ['1,4,3,2', /south edge/],
  ['3,2,1,4', /west edge/],
])('refuses %j', (text, message) => {
  expect(() => parseBbox(text)).toThrow(message);
});

test('a box holds its edges, may cross the antimeridian, and holds nothing unplaced', () => {
  const inside = (box, lon) => isInBbox(node(1, {}, { lon }), parseBbox(box));
  expect([-8, -7, -6, -5].map((lon) => inside('-7,50,-6,51', lon))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect([175, -175, 0].map((lon) => inside('170,50,-170,51', lon))).toEqual([true, true, false]);
  expect(inside('-7,51,-6,52', -6.5)).toBe(false);
  expect(inside('-180,-90,180,90', undefined)).toBe(false);
});
