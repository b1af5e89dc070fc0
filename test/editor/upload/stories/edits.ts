// Draws one edit of what is in view. No two give the same value, so each can be traced.
import { isDevice, REACH, type Place } from './places.js';
import type { Random } from './random.js';
import type { MapObject } from './record.js';

export interface Edit {
  kind: 'add' | 'retag' | 'move' | 'delete' | 'draw' | 'add vertex';
  id?: string;
  tags?: Record<string, string>;
  loc?: number[];
  locs?: number[][];
  /** The existing node that a new way starts from. */
  from?: string;
}

export interface Scene {
  place: Place;
  objects: MapObject[];
  /** What the mapper has edited before, and so is likely to edit again. */
  touched: Set<string>;
  /** Counts the story's edits. */
  number: number;
  prefersAdding: boolean;
}

export function drawEdit(random: Random, scene: Scene): Edit {
  const { place, objects, touched, number } = scene;
  const near = (middle: number, reach: number) =>
    Number((middle + (random.fraction() - 0.5) * reach).toFixed(7));
  const spot = () => [near(place.lon, REACH.lon), near(place.lat, REACH.lat)];
  const pick = (fits: (object: MapObject) => boolean) =>
    random.pick(objects.filter(fits), ({ id }) => (touched.has(id) ? 3 : 1))?.id;
  const device = pick((object) => object.id[0] === 'n' && isDevice(object));
  const way = pick(({ id, tags }) => id[0] === 'w' && Object.keys(tags).length > 0);
  const vertex = random.pick(objects.find(({ id }) => id === way)?.children ?? []);

  const ref = `story ${number}`;
  const type = random.pick(['camera', 'camera', 'ALPR']);
  const tags = random.chance(0.8) ? { height: `${number}` } : { operator: `Mapper ${number}` };
  const from = random.chance(0.7) ? device : undefined;
  const edits: [weight: number, edit: Edit][] = [
    [
      scene.prefersAdding ? 30 : 8,
      {
        kind: 'add',
        loc: spot(),
        tags: { man_made: 'surveillance', 'surveillance:type': type, ref },
      },
    ],
    [8, { kind: 'retag', id: device, tags }],
    [2, { kind: 'move', id: device, loc: spot() }],
    [4, { kind: 'delete', id: device }],
    [2.5, { kind: 'draw', from, locs: [spot(), spot()], tags: { barrier: 'fence', ref } }],
    [1.5, { kind: 'retag', id: way, tags }],
    [1.2, { kind: 'move', id: vertex, loc: spot() }],
    [0.8, { kind: 'add vertex', id: way, loc: spot() }],
    [0.6, { kind: 'delete', id: vertex }],
    [1.5, { kind: 'delete', id: way }],
  ];
  return random.pick(edits, ([weight, edit]) => ('id' in edit && !edit.id ? 0 : weight))[1];
}
