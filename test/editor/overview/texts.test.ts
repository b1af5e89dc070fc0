import fs from 'node:fs';
import { expect, test } from 'vitest';
import { KEYS } from '../../../scripts/editor/browser/overview/todo/pane-frame.js';
import { ID_DIST } from '../../helpers/stock-editor.js';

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
