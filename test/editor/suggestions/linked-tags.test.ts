import { expect, test } from 'vitest';
import { withLinksUpdated } from '../../../scripts/editor/browser/suggestions/linked-tags.js';

const MAKERS = [
  { name: 'Acme', wikidata: 'Q1', terms: ['Acme Group'] },
  { name: 'Bolt', wikidata: 'Q2', terms: [] },
];
const known = (key: string) => (key === 'maker' ? MAKERS : []);
const maker = (name?: string, id?: string) => ({
  ...(name && { maker: name }),
  ...(id && { 'maker:wikidata': id }),
});

test.each([
  ['a known name brings its id', 'field', maker(), maker('Acme'), maker('Acme', 'Q1')],
  ['but not among the raw tags', 'text', maker(), maker('Acme'), maker('Acme')],
  [
    'where it still replaces one',
    'text',
    maker('Acme', 'Q1'),
    maker('Bolt', 'Q1'),
    maker('Bolt', 'Q2'),
  ],
  [
    'another spelling keeps the id',
    'field',
    maker('Acme', 'Q1'),
    maker('acme group', 'Q1'),
    maker('acme group', 'Q1'),
  ],
  ['so does a mended capital', 'field', maker('zed', 'Q9'), maker('Zed', 'Q9'), maker('Zed', 'Q9')],
  [
    'an unknown id keeps its first name',
    'field',
    maker('', 'Q9'),
    maker('Zed', 'Q9'),
    maker('Zed', 'Q9'),
  ],
  ["another maker's id does not", 'field', maker('', 'Q1'), maker('Zed', 'Q1'), maker('Zed')],
  [
    'an id set with the name stays',
    'text',
    maker('Acme', 'Q1'),
    maker('Zed', 'Q9'),
    maker('Zed', 'Q9'),
  ],
  [
    'an id edited alone stays',
    'field',
    maker('Acme', 'Q1'),
    maker('Acme', 'Q9'),
    maker('Acme', 'Q9'),
  ],
  [
    'a renamed key keeps it',
    'text',
    maker('Acme', 'Q1'),
    { brand: 'Acme', ...maker('', 'Q1') },
    { brand: 'Acme', ...maker('', 'Q1') },
  ],
  ['any key is only text', 'text', {}, { constructor: 'x' }, { constructor: 'x' }],
] as const)('%s', (_, kind, before, after, expected) => {
  expect(withLinksUpdated({ kind, before, after, past: [before], known })).toEqual(expected);
});
