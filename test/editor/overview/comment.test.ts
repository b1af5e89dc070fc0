import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { commentFor } from '../../../scripts/editor/browser/overview/todo/comment-text.js';
import { fatesOf } from '../../../scripts/editor/browser/edits/fates.js';
import { TODO_MESSAGES } from '../../../scripts/editor/browser/overview/todo/messages.js';
import { symbolOf } from '../../../scripts/editor/symbols.js';
import { fillIn } from '../../../scripts/tagging/index.js';
import { vocabulary } from '../../tagging/helpers.js';
import { CAMERA, READER } from '../actions.js';
import { changesBetween, mapOf, node, relation, way } from '../hosts/plain-map.js';

/** The comment for a map that goes through these states, one undo step each. */
function commentOn(...states) {
  const steps = states.slice(1).map((state, place) => changesBetween(states[place], state));
  const edits = changesBetween(states[0], states.at(-1));
  return commentFor(
    edits.filter(({ base, head }) => !isDeepStrictEqual(base, head)),
    {
      saved: mapOf(states[0]),
      fates: fatesOf(steps),
      vocabulary,
      t: (id, params = {}) => fillIn(TODO_MESSAGES[id], params),
      kindOf: (tags) => symbolOf(tags, vocabulary).plural,
    },
  );
}

const LAMP = { highway: 'street_lamp', level: '1' };
const DISUSED = { 'disused:man_made': 'surveillance', 'surveillance:type': 'ALPR' };
const AWAY = [0.001, 0];
const onLamp = node('n1', { ...LAMP, ...READER, 'surveillance:operator': 'Police' });
const lamp = node('n1', LAMP);
const beside = node('n-1', { ...READER, operator: 'Police', level: '1' }, [0.00001, 0]);
const numbered = node('n1', { ...CAMERA, ref: '1' });
const twin = node('n2', READER);
const wall = way('w1', ['n1', 'n9'], { barrier: 'wall' });
const trap = relation('r1', { n1: 'device', n9: 'from' }, { type: 'enforcement' });

test.each([
  ['', [lamp], []],
  ['Plate readers: 1 removed', [onLamp], [lamp]],
  [
    'Plate readers: 1 marked as disused, 1 back in use',
    [node('n1', READER), node('n2', DISUSED)],
    [node('n1', DISUSED), node('n2', READER)],
  ],
  [
    'Cameras: 1 moved, 1 confirmed',
    [node('n1', CAMERA)],
    [node('n1', { ...CAMERA, check_date: '2026-01-02' }, AWAY)],
  ],
  [
    'Cameras: 1 retagged (ref). Plate readers: 1 removed. Other objects edited: 1',
    [node('n1', CAMERA), twin],
    [numbered, twin],
    [numbered, node('n-1', LAMP)],
  ],
  ['Plate readers: 1 split from its host', [onLamp], [lamp, beside]],
  ['Plate readers: 1 split from its host, 1 moved', [onLamp], [lamp, { ...beside, loc: AWAY }]],
  [
    'Plate readers: 1 split from its host. Cameras: 1 split from its host',
    [onLamp, node('n2', { ...LAMP, ...CAMERA }, AWAY)],
    [lamp, node('n2', LAMP, AWAY), node('n-2', { ...CAMERA, level: '1' }, AWAY), beside],
  ],
  ['Plate readers: 1 added, 1 removed', [onLamp], [lamp], [lamp, beside]],
  ['Plate readers: 1 removed', [onLamp], [lamp, beside], [lamp]],
  ['Plate readers: 1 duplicate merged', [onLamp, twin], [{ ...onLamp }]],
  ['Plate readers: 1 duplicate merged', [onLamp, twin], [lamp, beside, twin], [lamp, { ...twin }]],
  ['Plate readers: 1 removed', [onLamp, twin], [onLamp]],
  ['Plate readers: 1 moved. Hosts moved: 1', [onLamp], [{ ...onLamp, loc: AWAY }]],
  ['Hosts retagged: 1', [onLamp], [node('n1', { ...onLamp.tags, ref: '1' })]],
  ['Plate readers: 1 added. Hosts removed: 1', [lamp], [node('n1', READER)]],
  [
    'Cameras: 1 moved. Ways reshaped: 1',
    [node('n1', CAMERA), wall],
    [node('n1', CAMERA, AWAY), wall],
  ],
  [
    'Plate readers: 1 removed. Relations left without a device: 1. Other objects edited: 1',
    [onLamp, trap],
    [lamp, relation('r1', { n9: 'from' }, trap.tags)],
  ],
])('%#: "%s"', (comment, ...states) => {
  expect(commentOn(...states)).toBe(comment);
});
