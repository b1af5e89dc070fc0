import fs from 'node:fs';
import { expect, test } from 'vitest';
import { commentFor } from '../../../scripts/editor/browser/overview/todo/comment-text.js';
import { TODO_MESSAGES } from '../../../scripts/editor/browser/overview/todo/messages.js';
import { KEYS } from '../../../scripts/editor/browser/overview/todo/pane-frame.js';
import { photoLinks } from '../../../scripts/editor/browser/overview/todo/photos.js';
import { symbolOf } from '../../../scripts/editor/symbols.js';
import { fillIn } from '../../../scripts/tagging/index.js';
import { ID_DIST } from '../../helpers/stock-editor.js';
import { vocabulary } from '../../tagging/helpers.js';
import { CAMERA, READER } from '../actions.js';

const t = (id, params = {}) => fillIn(TODO_MESSAGES[id], params);
const entity = (tags, loc = [0, 0]) => tags && { tags, loc };
const edit = (before, after, loc?) => ({ base: entity(before), head: entity(after, loc) });
const LAMP = { highway: 'street_lamp' };
const DISUSED = { 'disused:man_made': 'surveillance', 'surveillance:type': 'ALPR' };

test.each([
  [[edit(LAMP, undefined)], ''],
  [
    [edit(undefined, READER), edit({ ...LAMP, ...READER }, LAMP)],
    'Plate readers: 1 added, 1 removed',
  ],
  [
    [edit(READER, DISUSED), edit(DISUSED, READER)],
    'Plate readers: 1 marked as disused, 1 back in use',
  ],
  [
    [edit(CAMERA, { ...CAMERA, check_date: '2026-01-02' }, [1, 1])],
    'Cameras: 1 moved, 1 confirmed',
  ],
  [
    [edit(CAMERA, { ...CAMERA, ref: '1' }), edit(READER, undefined), edit(undefined, LAMP)],
    'Cameras: 1 retagged (ref). Plate readers: 1 removed. Other objects edited: 1',
  ],
])('comment %#', (changes, comment) => {
  expect(commentFor(changes, t, (tags) => symbolOf(tags, vocabulary).plural)).toBe(comment);
});

test.each([
  [
    { image: 'https://example.org/a;b.jpg; http://example.org/c' },
    ['https://example.org/a;b.jpg', 'http://example.org/c'],
  ],
  [
    {
      image: 'javascript:alert(1)',
      mapillary: '1&x=2',
      panoramax: 'data:text/html,x',
      note: 'https://example.org/',
    },
    [],
  ],
  [{ image: 'photo.jpg', wikimedia_commons: 'no prefix' }, []],
  [
    { wikimedia_commons: 'File:A & B?.jpg' },
    ['https://commons.wikimedia.org/wiki/File:A_%26_B%3F.jpg'],
  ],
  [
    { 'panoramax:1': 'a-1;b-2' },
    ['a-1', 'b-2'].map((id) => `https://api.panoramax.xyz/#focus=pic&pic=${id}`),
  ],
])('the photos of %o', (tags, urls) => {
  expect(photoLinks(tags).map(({ url }) => url)).toEqual(urls);
});

test("the shortcuts are free in all of iD's languages", () => {
  const files = [
    ...fs.readdirSync(`${ID_DIST}/locales`).map((name) => `locales/${name}`),
    'data/shortcuts.min.json',
  ];
  const text = files.map((name) => fs.readFileSync(`${ID_DIST}/${name}`, 'utf8')).join('');
  const lists = text.match(/"key":("[^"]+"|\{[^}]+\})|"shortcuts":\[.*?"\]/g).join('');
  const taken = new Set(lists.toUpperCase().match(/(?<=[:[,]")[^"](?=")/g));
  expect(['M', 'T', '1', '['].filter((key) => !taken.has(key))).toEqual([]);
  expect(Object.values(KEYS).filter((key) => taken.has(key.at(-1)))).toEqual([]);
});
