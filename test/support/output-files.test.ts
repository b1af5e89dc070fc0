import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeFileWhole } from '../../scripts/support/output-files.js';
import { tempFolder } from '../helpers/files.js';

test('a text in pieces is written whole, or leaves the old file alone', () => {
  const folder = tempFolder();
  const file = path.join(folder, 'report.txt');
  const pieces = Array.from({ length: 20_000 }, (_, index) => `${index} 📷\n`);
  writeFileWhole(file, { pieces });
  function* failing() {
    yield 'x'.repeat(100_000);
    throw new Error('half-way');
  }
  expect(() => writeFileWhole(file, { pieces: failing() })).toThrow('half-way');
  expect(fs.readFileSync(file, 'utf8')).toBe(pieces.join(''));
  expect(fs.readdirSync(folder)).toEqual(['report.txt']);
});
