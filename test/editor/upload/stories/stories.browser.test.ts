import { afterAll, beforeAll, expect, test } from 'vitest';
import { CAMERA, PLACE, READER } from '../../actions.js';
import { openStage, report, type Stage } from './stage.js';

/** A wall with a camera on it, and two devices beside it, of which one is in a relation. */
function street(first: number, lon: number) {
  const nodes = [{}, CAMERA, {}, CAMERA, READER].map((tags, index) => ({
    type: 'node',
    id: first + index,
    lat: PLACE.lat + (index > 2 ? 0.0001 : 0),
    lon: lon + index * 0.00005,
    tags,
  }));
  const members = [{ type: 'node', ref: first + 3, role: '' }];
  return [
    ...nodes,
    { type: 'way', id: first, nodes: [first, first + 1, first + 2], tags: { barrier: 'wall' } },
    { type: 'relation', id: first, members, tags: { type: 'site' } },
  ];
}

let stage: Stage;
beforeAll(async () => {
  stage = await openStage([...street(1, PLACE.lon), ...street(11, PLACE.lon + 0.03)]);
});
afterAll(() => stage.close());

test.for([1, 2, 3, 4])('story %i keeps the five rules of saving', async (seed) => {
  expect(report(await stage.play(seed))).toBe('');
});
