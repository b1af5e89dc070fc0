import fs from 'node:fs';
import { expect, test } from 'vitest';
import { listFiles } from '../../scripts/pack/read/list-files.js';
import { runCli } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';
import { DEVICES } from '../helpers/installation.js';

test("--no-precompress removes the twins of an earlier run, and none of the deployer's files", async () => {
  const own = ['readers.json.gz', 'mine.js', 'mine.js.br', 'mine.js.gz', 'schema/mine.json.gz'];
  const out = tempFolder(Object.fromEntries(own.map((name) => [name, 'Mine'])));
  const site = async (flags: string[], input?: string) => {
    const server = ['--api', 'http://127.0.0.1:1', '--client-id', 'test'];
    const { status, stderr } = await runCli(['site', '--out', out, ...server, ...flags], { input });
    expect(status, stderr).toBe(0);
    return listFiles(out).filter((name) => !own.includes(name));
  };
  const isTwin = (name: string) => /\.(br|gz)$/.test(name);

  // The second run writes neither the table of devices nor a chunk of an earlier version.
  fs.mkdirSync(`${out}/chunks`);
  for (const end of ['', '.br', '.gz']) fs.writeFileSync(`${out}/chunks/earlier.js${end}`, '');
  const first = await site(['--devices', '-'], DEVICES);
  expect(first).toEqual(
    expect.arrayContaining(['id/iD.js.br', 'pack.json.gz', 'device-table.json.gz']),
  );

  expect(await site(['--no-precompress'])).toEqual(first.filter((name) => !isTwin(name)));
  for (const name of own) expect(fs.readFileSync(`${out}/${name}`, 'utf8')).toBe('Mine');
});
