// The preset in docs/upstream, built by id-tagging-schema's own builder and used in the unpatched iD.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { prepareMap } from '../../scripts/editor/practice/prepare.js';
import { stockSchema } from '../../scripts/pack/stock.js';
import { packagePath } from '../../scripts/support/paths.js';
import { grouped } from '../../scripts/support/words.js';
import { addPoint, PLACE, search } from '../editor/actions.js';
import { launchChromium } from '../helpers/chromium.js';
import { openPage } from '../helpers/editor.js';
import { readJson, tempFolder, writeFiles } from '../helpers/files.js';
import { sharedPath } from '../helpers/shared.js';
import { serveStockEditor } from '../helpers/stock-editor.js';
import { upstreamBuilder } from '../helpers/upstream-builder.js';

const ID = 'man_made/surveillance/ALPR';
const FILE = `data/presets/${ID}.json`;
const proposal = readJson(packagePath('docs/upstream', FILE));
const ours = readJson(packagePath('dist/presets.json'))[ID];

function buildWith(preset: object) {
  const { command, cwd } = upstreamBuilder(tempFolder());
  writeFiles(cwd, { [FILE]: preset });
  const { status, stdout, stderr } = spawnSync(command[0], command.slice(1), {
    cwd,
    encoding: 'utf8',
  });
  return { cwd, status, output: stdout + stderr };
}

const readersIn = (file: string) =>
  JSON.parse(gunzipSync(fs.readFileSync(sharedPath(file))).toString()).elements.filter(({ tags }) =>
    Object.entries(proposal.tags).every(([key, value]) => tags?.[key] === value),
  );

let built: ReturnType<typeof buildWith>;
beforeAll(() => void (built = buildWith(proposal)));

test("upstream's builder accepts it, and adds one preset and no field", () => {
  expect(built.status, built.output).toBe(0);
  const presets = readJson(built.cwd, 'dist/presets.json');
  expect(Object.keys(presets).filter((id) => !(id in stockSchema().presets))).toEqual([ID]);
  expect(presets[ID].fields).toEqual(proposal.fields);
  expect(readJson(built.cwd, 'dist/fields.json')).toEqual(stockSchema().fields);
});

test('that builder refuses it with a field of ours', () => {
  const { status, output } = buildWith({ ...proposal, fields: ['direction_surveillance'] });
  expect(output).toContain('direction_surveillance');
  expect(status).toBe(1);
});

test('it writes the tags that ours does, and edits no key that ours does not', () => {
  const preset = readJson(built.cwd, 'dist/presets.json')[ID];
  expect(preset.addTags ?? preset.tags).toEqual(ours.addTags ?? ours.tags);
  expect(preset.geometry).toEqual(ours.geometry);
  const keysOf = ({ fields, moreFields }, table) =>
    [...fields, ...moreFields].map((id) => table[id].key);
  expect(keysOf(ours, readJson(packagePath('dist/fields.json')))).toEqual(
    expect.arrayContaining(keysOf(preset, stockSchema().fields)),
  );
});

test('in the unpatched iD, "alpr" finds it first and adds a reader, and real readers match it', async () => {
  const server = await serveStockEditor(built.cwd, prepareMap([]).map, { brands: false });
  const browser = await launchChromium();
  onTestFinished(async () => (await browser.close(), void server.stop()));
  const hash = `background=none&map=19/${PLACE.lat}/${PLACE.lon}`;
  const editor = await openPage(browser, `${server.url}/`, { hash });
  await addPoint(editor);
  for (const words of ['anpr', 'license plate', 'alpr'])
    expect((await search(editor, words))[0], words).toBe(proposal.name);
  await editor.page.locator('.preset-list-button').first().click();
  await expect
    .poll(() => editor.page.evaluate(() => context.entity(context.selectedIDs()[0]).tags))
    .toEqual(ours.tags);

  const readers = readersIn('osm/us-alpr-2025-10.json.gz');
  const matched = await editor.page.evaluate(
    (json) =>
      JSON.parse(json).filter(
        ({ tags, lon, lat }) =>
          iD.presetManager.matchTags(tags, 'point', [lon, lat]).id === 'man_made/surveillance/ALPR',
      ).length,
    JSON.stringify(readers),
  );
  expect(page).toContain(`${grouped(matched)} of the ${grouped(readers.length)} readers`);
});

const page = fs
  .readFileSync(packagePath('docs/upstream/README.md'), 'utf8')
  .replace(/[\s>]+/g, ' ');

test("the ticket's figures are those of the data", () => {
  const readers = readersIn('osm/us-alpr-2025-10.json.gz');
  const figures = [`${grouped(readers.length)} in the United States`];
  for (const id of [...proposal.fields, 'camera/direction']) {
    const { key } = stockSchema().fields[id];
    const count = readers.filter(({ tags }) => key in tags).length;
    const share = Math.round((100 * count) / readers.length);
    if (key !== 'surveillance:type') figures.push(`| \`${key}\` | ${grouped(count)} | ${share}% |`);
  }
  const notNumbers = readers.filter(({ tags }) => !/^-?\d+(\.\d+)?$/.test(tags.direction ?? '0'));
  figures.push(`${notNumbers.length} readers have a`);
  const world = readersIn('world/devices-2025-11.json.gz');
  figures.push(`${world.filter(({ lon }) => lon > -30).length} east of 30° W`);
  const [first, last] = ['03', '12'].map((day) =>
    readersIn(`days/carolina-2026-08-${day}.json.gz`),
  );
  figures.push(`from ${grouped(first.length)} to ${grouped(last.length)}`);
  expect(figures.filter((figure) => !page.includes(figure))).toEqual([]);
});
