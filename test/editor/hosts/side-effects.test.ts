import { expect, test } from 'vitest';
import { sideEffects } from '../../../scripts/editor/browser/edits/side-effects.js';
import { vocabulary } from '../../tagging/helpers.js';
import { CAMERA, READER } from '../actions.js';
import { changesBetween, mapOf, node, relation, way } from './plain-map.js';

const AWAY = [0.001, 0];
const POLE = { power: 'pole', manufacturer: 'Valmont' };
const ENFORCEMENT = { type: 'enforcement' };
const reader = node('n1', READER);
const onPole = node('n1', { ...POLE, ...READER });
const pole = node('n1', POLE);
const stray = node('n1', { ...READER, revolving: 'yes', 'addr:street': 'Main' });
const other = node('n2', READER);
const wall = way('w1', ['n1', 'n8', 'n9'], { barrier: 'wall' });
const trap = (roles) => relation('r1', roles, ENFORCEMENT);
const only = trap({ n1: 'device', n9: 'from' });

test.each([
  ['a device is moved and retagged', [reader], [node('n1', CAMERA, AWAY)], []],
  ['a device moves with an unknown tag', [stray], [{ ...stray, loc: AWAY }], []],
  ['an unknown tag is deleted', [stray], [], ['removed n1']],
  ['a device is deleted', [reader], [], []],
  ['a slip in man_made is mended', [node('n1', { man_made: 'camera' })], [node('n1', CAMERA)], []],
  ['a device leaves its pole', [onPole], [pole, other], []],
  [
    'a pole is dated with its device',
    [onPole],
    [node('n1', { ...onPole.tags, check_date: '2026' })],
    [],
  ],
  [
    'a pole gets another maker',
    [onPole],
    [node('n1', { ...onPole.tags, manufacturer: 'Flock Safety' })],
    ['changed n1'],
  ],
  ['a pole moves', [onPole], [{ ...onPole, loc: AWAY }], ['moved n1']],
  ['a pole is replaced', [pole], [reader], ['removed n1']],
  [
    'an address is deleted',
    [node('n1', { ...READER, 'addr:housenumber': '5' })],
    [],
    ['removed n1'],
  ],
  ['a vertex moves', [reader, wall], [{ ...reader, loc: AWAY }, wall], ['reshaped w1']],
  ['a vertex is deleted', [reader, wall], [{ ...wall, nodes: ['n8', 'n9'] }], ['reshaped w1']],
  ['a vertex loses its device', [reader, wall], [node('n1'), wall], []],
  [
    'a road is dated',
    [way('w1', [], { highway: 'primary', ...READER })],
    [way('w1', [], { highway: 'primary', ...READER, check_date: '2026' })],
    ['changed w1'],
  ],
  [
    'the role follows the device',
    [onPole, only],
    [pole, other, trap({ n2: 'device', n9: 'from' })],
    [],
  ],
  ['the role stays with the pole', [onPole, only], [pole, other, only], ['deviceless r1']],
  ['the only device leaves', [reader, only], [trap({ n9: 'from' })], ['deviceless r1']],
  [
    'one of two devices leaves',
    [reader, other, trap({ n1: 'device', n2: 'device' })],
    [other, trap({ n2: 'device' })],
    [],
  ],
  [
    'the host’s role follows the device',
    [onPole, trap({ n1: 'to' })],
    [pole, other, trap({ n2: 'to' })],
    ['members r1'],
  ],
  ['a relation goes with its last member', [reader, trap({ n1: 'device' })], [], ['removed r1']],
])('%s', (_what, before, after, expected) => {
  const effects = sideEffects(mapOf(before), changesBetween(before, after), vocabulary);
  expect(effects.map(({ what, thing }) => `${what} ${thing.id}`)).toEqual(expected);
});
