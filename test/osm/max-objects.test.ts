import { expect, test } from 'vitest';
import { readElements } from '../../scripts/osm/index.js';
import { tempFolder } from '../helpers/files.js';

const elements = [1, 2, 3].map((id) => ({ type: 'node', id, lat: 1, lon: 1 }));
const file = `${tempFolder({ 'map.json': { elements } })}/map.json`;

test('refuses a file with more objects than the caller can hold', async () => {
  expect(await readElements([file], { maxObjects: 3 })).toHaveLength(3);
  await expect(readElements([file], { maxObjects: 2 })).rejects.toThrow(
    /map\.json.*: it has more than 2 objects/,
  );
});
