import { expect, onTestFinished, test } from 'vitest';
import { applySafeFixes } from '../../../scripts/tagging/index.js';
import { loadVocabulary } from '../../../scripts/pack/vocabulary.js';
import { runCli } from '../../helpers/cli.js';
import { startEditor } from '../../helpers/editor.js';
import { serve } from '../../helpers/server.js';
import { DEVICES_BY_FILE, sharedPath } from '../../helpers/shared.js';
import { practiceClient } from '../practice/client.js';
import { choose, clickMarker, keyLines, openPane, selectedId, standing, zoomOf } from './pane.js';

const US_FILE = sharedPath('osm', 'us-alpr-2025-10.json.gz');
const DEARBORN = [-83.2, 42.32] as const;
const poll = <T>(read: () => T) => expect.poll(read, { timeout: 30_000 });
const audit = async (file: string) =>
  JSON.parse((await runCli(['audit', file, '--format', 'json'])).stdout);

test('a mapper goes from the whole US to one town, and mends ten devices at two actions each', async () => {
  const running = await startEditor(['--data', US_FILE]);
  onTestFinished(running.stop);
  const editor = await running.open({
    hash: 'map=4/38/-90',
    viewport: { width: 1600, height: 900 },
  });
  const { page } = editor;
  const { summary, findings } = await audit(US_FILE);
  const urgent = new Set(
    findings.filter(({ severity }) => severity !== 'info').map(({ id }) => id),
  );
  await openPane(page);
  expect(await standing(page)).toContain(`To do: ${urgent.size.toLocaleString('en')}`);
  await poll(async () => (await keyLines(page))[0]).toMatch(/^Plate readers: 34,\d{3}$/);
  await choose(page, 'task', 'findings');
  expect(await standing(page)).toContain(
    `To do: ${summary.objectsWithFindings.toLocaleString('en')}`,
  );

  await choose(page, 'task', 'fixable');
  for (let zoom; (zoom = await zoomOf(page)) < 10;) {
    await clickMarker(page, ...DEARBORN);
    await poll(() => zoomOf(page)).toBeGreaterThan(zoom);
  }

  const before = new Map<string, Record<string, string>>();
  while (before.size < 10) {
    await page.locator('.todo-next').click();
    await poll(async () => before.has((await selectedId(page)) ?? [...before.keys()][0])).toBe(
      false,
    );
    await page.locator('.todo-fix').waitFor();
    before.set(await selectedId(page), await editor.tags());
    await page.locator('.todo-fix').click();
  }
  await poll(() => standing(page)).toMatch(/^Done: 10 · Skipped: 0 /);

  await page.locator('button.save').click();
  await page.locator('button.save-button:not(.disabled)').click();
  await page.locator('.save-summary').waitFor();
  const api = practiceClient(running.server.url);
  const vocabulary = await loadVocabulary();
  for (const [id, tags] of before) {
    const [node] = await api.elements(`node/${id.slice(1)}.json`);
    expect(node.tags).not.toEqual(tags);
    expect(node.tags).toEqual(applySafeFixes(tags, vocabulary));
    expect(Math.hypot(node.lon - DEARBORN[0], node.lat - DEARBORN[1])).toBeLessThan(0.3);
  }
  const { changesets } = await api.json('changesets.json');
  expect(changesets[0].tags.comment).toMatch(/^Plate readers: 10 retagged \(.+\)$/);
  expect([...editor.errors, ...editor.outsideRequests]).toEqual([]);
});

test.each([...DEVICES_BY_FILE.map(([name]) => `osm/${name}`), 'world/devices-2025-11.json.gz'])(
  'as a snapshot, %s has the findings that audit reports',
  async (name) => {
    const server = await serve(['--devices', sharedPath(name)]);
    onTestFinished(server.stop);
    const table = await (await fetch(`${server.url}device-table.json`)).json();
    const listed = table.profile.flatMap((index) => table.profiles[index].rules);
    const { findings, summary } = await audit(sharedPath(name));
    const reported = [...new Set<string>(findings.map(({ id, rule }) => `${rule} ${id}`))];
    expect(listed.sort()).toEqual(reported.map((text) => text.split(' ')[0]).sort());
    expect(table.id.length).toBeGreaterThanOrEqual(summary.objects);
  },
);
