import { afterAll, beforeAll, expect, test } from 'vitest';
import { startEditor, type RunningEditor } from '../helpers/editor.js';

let running: RunningEditor;
beforeAll(async () => void (running = await startEditor()));
afterAll(() => running.stop());

test('opens the practice town with its devices', async () => {
  const editor = await running.open();
  await editor.select('n100001');
  expect(await editor.presetId()).toBe('man_made/surveillance/ALPR');
  const id = await editor.addNode({ man_made: 'surveillance' }, [30, 30]);
  expect(await editor.positionOf(id)).toBeDefined();
  await editor.select('n100001');
  await editor.field('Operator').waitFor();
  await editor.reset();
  expect(editor.outsideRequests).toEqual([]);
  expect(editor.errors).toEqual([]);
});
