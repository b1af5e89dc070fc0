import fs from 'node:fs';
import { expect, test } from 'vitest';
import { KEYS } from '../../../scripts/editor/browser/overview/todo/pane-frame.js';
import { photoLinks } from '../../../scripts/editor/browser/overview/todo/photos.js';
import { ID_DIST } from '../../helpers/stock-editor.js';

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
