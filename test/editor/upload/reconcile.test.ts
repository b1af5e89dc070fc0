import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mergeEdit } from '../../../scripts/editor/browser/upload/merge.js';
import { reconcile } from '../../../scripts/editor/browser/upload/reconcile.js';
import { vocabulary } from '../../tagging/helpers.js';

const node = (id: string, tags = {}, lon = 1, version = '1') =>
  ({ id, type: 'node', version, tags, loc: [lon, 2] }) as const;
const way = (id: string, nodes: string, version = '1', tags = {}) => ({
  id,
  type: 'way',
  version,
  tags,
  nodes: nodes.split(' ').map((number) => `n${number}`),
});
const merge = (own, theirs) => mergeEdit(own, theirs, vocabulary);
const gone = (id: string) => ({ id, version: '2', visible: false, tags: {} });
const edit = (before, after?) => ({ id: (before ?? after).id, before, after });

/** The plan when every conflict is decided for `side`. */
function decided(edits, theirs, side: string, loaded = []) {
  const others = { latest: new Map(theirs.map((one) => [one.id, one])), choices: new Map() };
  const plan = () =>
    reconcile(edits, { loaded: (id) => loaded.find((one) => one.id === id), vocabulary }, others);
  const { conflicts } = plan();
  for (const { key } of conflicts) others.choices.set(key, side);
  return { asked: conflicts.length, sent: plan().edits.map(({ id }) => id) };
}

test('a merge changes only tags that the mapper changed, and asks before it overwrites one', () => {
  const keys = ['a', 'b', 'constructor', '__proto__'];
  const tags = fc
    .array(fc.tuple(fc.constantFrom(...keys), fc.constantFrom('1', '2', '3')))
    .map((entries) => Object.fromEntries(entries));
  const at = (object: object, key: string) => new Map(Object.entries(object)).get(key);
  fc.assert(
    fc.property(tags, tags, tags, (base, mine, theirs) => {
      const merged = merge(edit(node('n1', base), node('n1', mine)), node('n1', theirs, 1, '2'));
      const result = merged.edit?.after.tags ?? theirs;
      for (const key of keys) {
        const [old, own, other] = [at(base, key), at(mine, key), at(theirs, key)];
        expect(at(result, key)).toBe(own === old ? other : own);
        const overwrites = other !== old && at(result, key) !== other;
        expect(merged.clashes.some(({ tag }) => tag === key)).toBe(overwrites);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['only they moved it', 1, 5, 5, []],
  ['only the mapper moved it', 4, 1, 4, []],
  ['both moved it', 4, 5, 4, [{ about: 'location' }]],
])('a node: %s', (_, mine, theirs, lon, clashes) => {
  const own = edit(node('n1'), node('n1', { a: '1' }, mine));
  expect(merge(own, node('n1', {}, theirs, '2'))).toEqual({
    edit: expect.objectContaining({ after: node('n1', { a: '1' }, lon, '2') }),
    clashes,
  });
});

test.each([
  ['changes far apart', '1 2 3 4 5', '1 8 2 3 4 5', '1 2 3 4 9 5', '1 8 2 3 4 9 5', false],
  ['one place', '1 2 3 4 5', '1 8 2 3 4 5', '1 7 2 3 4 9 5', '1 8 2 3 4 9 5', true],
  ['too few corners left', '1 2 3 1', '1 3 1', '1 2 1', '1 3 1', true],
  ['a node put in twice', '1 2 3 4 5', '1 8 2 3 4 5', '1 2 3 4 8 5', '1 8 2 3 4 5', true],
])("a way's nodes: %s", (_, base, mine, theirs, result, clashes) => {
  const merged = merge(edit(way('w1', base), way('w1', mine)), way('w1', theirs, '2'));
  expect([merged.edit.after.nodes, merged.clashes.length > 0]).toEqual([
    way('w1', result).nodes,
    clashes,
  ]);
});

describe('a device whose node stays', () => {
  const CAMERA = { man_made: 'surveillance', 'surveillance:type': 'camera' };
  const LAMP = { highway: 'street_lamp' };
  const AIMED = { ...CAMERA, 'camera:direction': '180' };
  test.each([
    ['removed from a wall, and aimed by them', CAMERA, {}, AIMED, {}, 'changed'],
    [
      'removed from a lamp, and aimed by them',
      { ...LAMP, ...CAMERA },
      LAMP,
      { ...LAMP, ...AIMED, ref: '7' },
      { ...LAMP, ref: '7' },
      'changed',
    ],
    [
      'removed, beside their edit of its lamp',
      { ...LAMP, ...CAMERA },
      LAMP,
      { ...LAMP, ...CAMERA, lamp_mount: 'wall' },
      { ...LAMP, lamp_mount: 'wall' },
      undefined,
    ],
    [
      'seen on a lamp, and removed by them',
      { ...LAMP, ...CAMERA },
      { ...LAMP, ...CAMERA, check_date: '2026' },
      LAMP,
      { ...LAMP, ...CAMERA, check_date: '2026' },
      'deleted',
    ],
    [
      'restored, with their operator and in one state',
      { ...CAMERA, operator: 'Old' },
      { ...AIMED, operator: 'Old' },
      { 'removed:man_made': 'surveillance', operator: 'Theirs' },
      { ...AIMED, operator: 'Theirs' },
      'deleted',
    ],
    ['aimed, and removed by them', CAMERA, AIMED, {}, AIMED, 'deleted'],
    [
      'removed by them, beside an edit of its lamp',
      { ...LAMP, ...CAMERA },
      { ...LAMP, ...CAMERA, ref: '7' },
      LAMP,
      { ...LAMP, ref: '7' },
      undefined,
    ],
  ])('%s', (_, base, mine, theirs, result, about) => {
    const merged = merge(edit(node('n1', base), node('n1', mine)), node('n1', theirs, 1, '2'));
    expect([merged.edit.after.tags, merged.clashes]).toEqual([result, about ? [{ about }] : []]);
  });

  test.each([
    ['aimed', { ...LAMP, ...AIMED }, [{ about: 'transferred' }]],
    ['removed, or split it too', LAMP, [{ about: 'deleted' }]],
    ['changed only the lamp', { ...LAMP, ...CAMERA, lamp_mount: 'wall' }, []],
  ])('split off its lamp, when they have %s', (_, theirs, clashes) => {
    const own = {
      ...edit(node('n1', { ...LAMP, ...CAMERA }), node('n1', LAMP)),
      transfers: ['step 0'],
    };
    expect(merge(own, node('n1', theirs, 1, '2')).clashes).toEqual(clashes);
  });
});

test.each(['mine', 'theirs'])(
  "a removal of the device in %s hides no clash in the host's tags",
  (side) => {
    const lamp = (ref: string) => ({ highway: 'street_lamp', ref });
    const camera = { man_made: 'surveillance', 'surveillance:type': 'camera' };
    const changed = { ...camera, 'camera:type': 'dome' };
    const mine = { ...lamp('2'), ...(side !== 'mine' && changed) };
    const theirs = { ...lamp('3'), ...(side !== 'theirs' && changed) };
    const own = edit(node('n1', { ...lamp('1'), ...camera }), node('n1', mine));
    expect(merge(own, node('n1', theirs, 1, '2')).clashes).toEqual([
      { about: side === 'mine' ? 'changed' : 'deleted' },
      { about: 'tags', tag: 'ref', local: '2', remote: '3' },
    ]);
  },
);

describe('edits that belong together', () => {
  const other = edit(node('n9'), node('n9', { a: '1' }));

  test('the halves of a split way, and its relation, go or stay as one', () => {
    const route = (...ids: string[]) => ({
      ...way('r1', ''),
      type: 'relation',
      nodes: undefined,
      members: ids.map((id) => ({ id, type: 'way', role: '' })),
    });
    const edits = [
      edit(way('w1', '1 2 3 4'), way('w1', '1 2')),
      edit(undefined, way('w-1', '2 3 4')),
      edit(route('w1'), route('w1', 'w-1')),
      other,
    ];
    const theirs = [way('w1', '1 2 3 7 4', '2')];
    expect(decided(edits, theirs, 'theirs')).toEqual({ asked: 1, sent: ['n9'] });
    expect(decided(edits, theirs, 'mine').sent).toEqual(['w1', 'w-1', 'r1', 'n9']);
  });

  test('a vertex that is not deleted after all stays in its way', () => {
    const edits = [edit(node('n2')), edit(way('w1', '1 2 3'), way('w1', '1 3')), other];
    expect(decided(edits, [node('n2', { a: '1' }, 1, '2')], 'theirs').sent).toEqual(['n9']);
  });

  test("a clash in a vertex's tags costs no new way through it", () => {
    const edits = [other, edit(undefined, way('w-1', '8 9'))];
    expect(decided(edits, [node('n9', { a: '2' }, 1, '2')], 'theirs').sent).toEqual(['w-1']);
  });

  test('a way that they deleted comes back with its nodes, or not at all', () => {
    const edits = [edit(way('w1', '1 2'), way('w1', '1 2', '1', { a: '1' }))];
    const [theirs, loaded] = [['w1', 'n1', 'n2'].map(gone), [node('n1'), node('n2')]];
    expect(decided(edits, theirs, 'mine', loaded)).toEqual({ asked: 1, sent: ['w1', 'n1', 'n2'] });
    expect(decided(edits, theirs, 'theirs', loaded).sent).toEqual([]);
  });
});

test('what both deleted, or changed alike, is neither sent nor asked about', () => {
  const edits = [edit(node('n1')), edit(node('n2'), node('n2', { a: '1' }))];
  const theirs = [gone('n1'), node('n2', { a: '1' }, 1, '2')];
  expect(decided(edits, theirs, 'mine')).toEqual({ asked: 0, sent: [] });
});
