import { expect, onTestFinished, test, vi } from 'vitest';
import { hooksSetOnce } from '../../../scripts/editor/browser/id/hooks.js';
import { wrap } from '../../../scripts/editor/browser/id/wrap.js';

const running = () => ({
  iD: {
    presetManager: {
      name: 'stock',
      matchTags() {
        return [this.name];
      },
      item: () => 'item',
    },
  },
});

test.each([
  ['kind-before-operator', 'side-of-shared-node'],
  ['side-of-shared-node', 'kind-before-operator'],
])('layers lie in their declared order, also if %s comes first', (...layers) => {
  const editor = running();
  for (const layer of layers) {
    wrap(editor, 'presetManager.matchTags', (inner) => () => [...inner(), layer], layer);
  }
  expect(editor.iD.presetManager.matchTags()).toEqual([
    'stock',
    'kind-before-operator',
    'side-of-shared-node',
  ]);
});

test('a method that iD lacks, or that is replaced twice, is named', () => {
  const editor = running();
  const keep = (inner) => inner;
  expect(() => wrap(editor, 'presetManager.match', keep)).toThrow('no method presetManager.match');
  wrap(editor, 'presetManager.item', keep);
  expect(() => wrap(editor, 'presetManager.item', keep)).toThrow(
    'presetManager.item is replaced twice',
  );
});

test('a hook is set once', () => {
  vi.stubGlobal('window', { iDHooks: {} });
  onTestFinished(() => void vi.unstubAllGlobals());
  const hooks = hooksSetOnce();
  hooks.createdBy = () => 'first';
  expect(() => (hooks.createdBy = () => 'second')).toThrow('createdBy is set twice');
  expect(window.iDHooks.createdBy()).toBe('first');
});
