import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { packagePath } from '../../../scripts/support/paths.js';

const eslint = new ESLint({
  cwd: packagePath(),
  overrideConfig: tseslint.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId.startsWith('no-restricted-'),
});

test.each([
  ['id/a.ts', "import '../page/editor.js';", 'may import only: itself'],
  ['page/a.ts', "import '../edits/commit.js';", 'may import only: id'],
  ['edits/a.ts', "import '../hosts/index.js';", 'may import only: id, page'],
  ['hosts/a.ts', "import '../devices/index.js';", 'may import only'],
  ['devices/a.ts', "import '../hosts/panel.js';", 'hosts/index.ts'],
  ['overview/todo/a.ts', "void import('../../phone/index.js');", 'may import only'],
  ['devices/a.ts', "import '../../../audit/index.js';", 'scripts/editor may import only'],
  ['devices/a.ts', "declare module '../id/types/index.js' {}", 'id/types'],
  ['devices/a.ts', 'iD.presetManager.match = () => {};', 'wrap'],
  ['devices/a.ts', "document.querySelector('.sidebar');", 'id/selectors.ts'],
  ['devices/a.ts', 'context.enter = mine;', 'wrap'],
  ['devices/a.ts', 'context.enter = () => {};', 'wrap'],
  ['devices/a.ts', 'context.map().zoom = () => 1;', 'wrap'],
  ['devices/a.ts', 'iD.modeSelect = () => 1;', 'wrap'],
  ['devices/a.ts', 'iD.services.taginfo.keys = () => 1;', 'wrap'],
  ['devices/a.ts', "selection.selectAll('.sidebar');", 'id/selectors.ts'],
  ['devices/a.ts', 'document.querySelector(`.sidebar ${tag}`);', 'id/selectors.ts'],
  ['page/a.ts', "import '../main.js';", 'may import only: id'],
  ['devices/a.ts', 'context.history().perform(action);', 'commit'],
  ['devices/a.ts', 'element.__data__ = {};', 'id/insides.ts'],
  ['devices/a.ts', 'context.perform(action);', 'commit'],
  ['devices/a.ts', 'editor.context.replace(action);', 'commit'],
  ['devices/a.ts', "import '../hosts/index.js'; import '../../overview/files.js';", undefined],
])('ESLint on %s: %s', async (file, code, complaint) => {
  const filePath = packagePath('scripts/editor/browser', file);
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ message }) => message)).toEqual(
    complaint ? [expect.stringContaining(complaint)] : [],
  );
});
