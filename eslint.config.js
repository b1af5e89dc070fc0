import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const FEATURES = ['audit', 'editor', 'export', 'init', 'taginfo'];
const FOLDERS = ['cli', ...FEATURES, 'pack', 'osm', 'tagging', 'support'];

/** What each folder of scripts/ may import. docs/contributing.md gives the reasons. */
const MAY_IMPORT = {
  ...Object.fromEntries(FEATURES.map((name) => [name, ['pack', 'osm', 'tagging', 'support']])),
  pack: ['tagging', 'support'],
  osm: ['tagging', 'support'],
  tagging: [],
  support: [],
};

function layer([folder, allowed]) {
  const barred = FOLDERS.filter((name) => name !== folder && !allowed.includes(name));
  const upwards = `^(\\.\\.\\x2F)+(${barred.join('|')})\\x2F`;
  const message = `scripts/${folder} may import only: ${allowed.join(', ') || 'itself'}.`;
  const patterns = [{ regex: upwards, message }];
  if (folder === 'tagging') {
    patterns.push({ regex: '^node:', message: 'scripts/tagging also runs in the browser.' });
  }
  const onlyCli = 'Only scripts/cli prints or exits.';
  return {
    files: [`scripts/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${upwards}/]`, message },
      ],
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['exit', 'exitCode', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: onlyCli,
        })),
      ],
    },
  };
}

const BROWSER = 'scripts/editor/browser';
/** Each may use those before it. Every other folder is a feature, and may use all three. */
const FLOORS = ['id', 'page', 'edits'];
/** The other features that a feature may use, through their index.ts. Never both ways. */
const FEATURE_USES = { devices: ['hosts'], overview: ['upload'], phone: ['devices'] };

const ID_OBJECTS = 'context|history|features|ui|fileFetcher|localizer|presetManager|prototype|osm';
const ID_CLASS = '/\\.(?!device-|(compass|phone)\\b)[a-z]/';
const ONLY_IN_ID = [
  {
    selector: 'TSModuleDeclaration[id.value=/\\x2Fid\\x2F|^\\.\\x2F/]',
    message: "iD's types belong in id/types.",
  },
  {
    selector: `AssignmentExpression[right.type=/Function/]:not([left.object.name='context']):matches([left.object.name=/^(${ID_OBJECTS})$/], [left.object.property.name=/^(${ID_OBJECTS})$/])`,
    message: 'Replace a method of iD with `wrap`.',
  },
  {
    // Such as context.enter, context.map().zoom and iD.services.taginfo.keys. The changeset is data.
    selector: `AssignmentExpression[left.property.name!='changeset']:matches([left.object.name=/^(context|iD)$/], [left.object.callee.object.name='context'], [left.object.object.property.name='services'])`,
    message: 'Replace a method of iD with `wrap`.',
  },
  {
    selector: `CallExpression[callee.property.name=/^(querySelector(All)?|closest|matches|select(All)?)$/] > :matches(Literal[value=${ID_CLASS}], TemplateLiteral[quasis.0.value.raw=${ID_CLASS}])`,
    message: "iD's selectors belong in id/selectors.ts.",
  },
  {
    selector: 'Identifier[name=/^(__data__|_localeStrings|iDHooks)$/]',
    message: "iD's private state is for id/insides.ts.",
  },
];
const ONLY_IN_COMMIT = {
  selector:
    "MemberExpression:matches([object.name='context'], [object.property.name='context'], [object.name='history'], [object.callee.property.name='history'])[property.name=/^(perform|replace)$/]",
  message: 'Edit the map with `commit`.',
};

/** The rules of one folder of the editor's browser code, beside those of the whole editor. */
function floor(folder, folders) {
  const place = FLOORS.indexOf(folder);
  const below = place < 0 ? FLOORS : FLOORS.slice(0, place);
  const used = FEATURE_USES[folder] ?? [];
  const barred = folders.filter((name) => name !== folder && !below.includes(name));
  const allowed = [...below, ...used.map((name) => `${name}/index.ts`)];
  // From deeper down, a folder such as overview/ outside the browser's has the same name.
  return [0, 1].map((depth) => {
    const exceptions = used.map((name) => `(?!${name}\\x2Findex\\.js)`).join('');
    const regex = `^(\\.\\.\\x2F){${depth + 1}}${exceptions}((${barred.join('|')})\\x2F|main\\.js)`;
    const message = `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`;
    const { rules } = layer(['editor', MAY_IMPORT.editor]);
    return {
      files: [`${BROWSER}/${folder}/${'*/'.repeat(depth)}*.ts`],
      rules: {
        'no-restricted-imports': [
          'error',
          { patterns: [...rules['no-restricted-imports'][1].patterns, { regex, message }] },
        ],
        'no-restricted-syntax': [
          ...rules['no-restricted-syntax'],
          { selector: `ImportExpression[source.value=/${regex}/]`, message },
          ...(folder === 'id' ? [] : ONLY_IN_ID),
          ONLY_IN_COMMIT,
        ],
      },
    };
  });
}

const browserFolders = readdirSync(new URL(BROWSER, import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

export default defineConfig(
  { ignores: ['build/', 'dist/', 'merged/', 'site/', 'scripts/generated/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['scripts/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  ...Object.entries(MAY_IMPORT).map(layer),
  ...browserFolders.flatMap((folder) => floor(folder, browserFolders)),
);
