// Names every tie to iD that does not hold. ID_DIST points it at the dist/ of another version.
import fs from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { LISTENERS } from '../../../scripts/editor/browser/id/insides.js';
import { SELECTORS } from '../../../scripts/editor/browser/id/selectors.js';
import { ISSUE_NAMES } from '../../../scripts/editor/browser/id/stock-issues.js';
import { tryPatches } from '../../../scripts/editor/bundle-patch.js';
import { prepareMap } from '../../../scripts/editor/practice/prepare.js';
import { SPRITES } from '../../../scripts/setup/known-names.js';
import { launchChromium } from '../../helpers/chromium.js';
import { openPage } from '../../helpers/editor.js';
import { ID_DIST, serveStockEditor, STOCK_SCHEMA } from '../../helpers/stock-editor.js';
import { CAMERA, mapWith, PLACE } from '../actions.js';
import { allPatches, declaredMembers, usedTexts } from './declared.js';

const dist = path.resolve(process.env.ID_DIST ?? ID_DIST);
const bundle = fs.readFileSync(`${dist}/iD.js`, 'utf8');
const patches = await allPatches();
const { patched, failures } = tryPatches(bundle, patches);

function isVariable(name: string) {
  try {
    return Boolean(new Function(`'use strict'; let ${name};`));
  } catch {
    return false;
  }
}

test('every patch applies', () => {
  expect(failures).toEqual([]);
});

test('no patch uses a variable that is not there', async () => {
  const names = new Set(
    [...patches.values()].flatMap(({ replace }) => replace.match(/[A-Za-z_$][\w$]*/g)),
  );
  // esbuild replaces a name only where no declaration is in scope.
  const define = Object.fromEntries(
    [...names].filter(isVariable).map((name) => [name, `UNBOUND.${name}`]),
  );
  const unboundIn = async (code: string) =>
    new Set((await transform(code, { define })).code.match(/(?<=UNBOUND\.)[\w$]+/g));
  const [before, after] = await Promise.all([bundle, `${patched}\nstock();`].map(unboundIn));
  // The planted one shows that the search works.
  expect([...after].filter((name) => !before.has(name))).toEqual(['stock']);
});

test('iD has the listeners and the issues that we know by name', () => {
  const names = [...Object.values(LISTENERS), ...Object.values(ISSUE_NAMES)];
  expect(names.filter((name) => !bundle.includes(`"${name}"`))).toEqual([]);
});

test('iD uses every class in our selectors', () => {
  const words = new Set(`${bundle} ${fs.readFileSync(`${dist}/iD.css`, 'utf8')}`.match(/[\w-]+/g));
  const classes = Object.values(SELECTORS).flatMap((one) => one.match(/(?<=\.)[\w-]+/g));
  // iD puts these together from the id of a pane, a field or a mode.
  const isComposed = (name: string) =>
    /^(background|issues)-pane$|^(form-field-comment|mode-save)$/.test(name);
  expect(classes.filter((name) => !words.has(name) && !isComposed(name))).toEqual([]);
});

test('iD has the files that setup takes from it', () => {
  const files = [
    'land.html',
    'data/imagery.min.json',
    ...SPRITES.map((name) => `img/${name}-sprite.svg`),
  ];
  expect(files.filter((file) => !fs.existsSync(`${dist}/${file}`))).toEqual([]);
});

test('iD has the texts that we show', () => {
  const { en } = JSON.parse(fs.readFileSync(`${dist}/locales/en.min.json`, 'utf8'));
  const textOf = (id: string) => id.split('.').reduce((part, key) => part?.[key], en);
  expect(usedTexts().length).toBeGreaterThan(10);
  expect(usedTexts().filter((id) => typeof (textOf(id)?.other ?? textOf(id)) !== 'string')).toEqual(
    [],
  );
});

/** Runs in the page: one of iD's own objects for each interface that describes one. */
function findMissing(members: Record<string, string[]>) {
  const { context, iD } = window;
  const [graph, history] = [context.graph(), context.history()];
  const field = () => iD.presetManager.field('name');
  const examples = {
    Background: () => context.background(),
    BackgroundSource: () => context.background().findSource('none'),
    Changeset: () => new iD.osmChangeset(),
    Combobox: () => iD.uiCombobox(context, 'test'),
    Connection: () => context.connection(),
    Context: () => context,
    Difference: () => history.difference(),
    Dispatcher: () => context,
    DragMode: () => iD.modeDragNode(context),
    DrawMode: () => iD.modeAddPoint(context, { button: '', key: '', title() {}, description() {} }),
    Entity: () => ({
      __proto__: graph.entity('n1'),
      removeNode: new iD.osmWay().removeNode,
      members: new iD.osmRelation().members,
    }),
    Extent: () => iD.geoExtent([0, 0]),
    Features: () => context.features(),
    FieldList: () => iD.uiFormFields(context),
    FileFetcher: () => iD.fileFetcher,
    Flash: () => context.ui().flash,
    FormField: () => iD.uiField(context, field(), ['n1']),
    Graph: () => graph,
    History: () => history,
    ID: () => iD,
    LoadedField: field,
    LoadedPreset: () => iD.presetManager.item('point'),
    Loading: () => iD.uiLoading(context),
    Localizer: () => iD.localizer,
    MapRenderer: () => context.map(),
    Mode: () => iD.modeBrowse(context),
    NameSuggestionService: () => iD.services.nsi,
    Operation: () => iD.operationDelete(context, ['n1']),
    OsmWikibase: () => iD.services.osmWikibase,
    PresetCollection: () => iD.presetCollection([]),
    PresetManager: () => iD.presetManager,
    Projection: () => context.projection,
    ReverseAction: () => iD.actionReverse('n1'),
    SavedHistory: () => (history.perform(iD.actionChangeTags('n1', { a: 'b' })), history.toJSON()),
    Selection: () => context.container(),
    Services: () => iD.services,
    Sidebar: () => context.ui().sidebar,
    Tooltip: () => iD.uiTooltip(),
    Ui: () => context.ui(),
    Uploader: () => context.uploader(),
    Validator: () => context.validator(),
    Vegbilder: () => iD.services.vegbilder,
    Wikidata: () => iD.services.wikidata,
    Wikipedia: () => iD.services.wikipedia,
  };
  return Object.entries(members).flatMap(([type, names]) => {
    try {
      const example = examples[type]();
      return names.filter((name) => !(name in example)).map((name) => `${type}.${name}`);
    } catch (error) {
      return `${type}: ${error.message}`;
    }
  });
}

/** These describe what we give to iD, or what only a patch can reach. */
const NOT_OBJECTS_OF_ID = [
  ...[
    'Change',
    'ComboboxOption',
    'FieldBody',
    'FixOptions',
    'Form',
    'FormSection',
    'HelpPage',
    'Hooks',
  ],
  ...[
    'ImageryQuery',
    'Issue',
    'IssueKit',
    'IssueOptions',
    'OperatorItem',
    'SchemaChange',
    'Subject',
  ],
  ...['Member', 'Validation', 'Viewfield'],
];

test("iD has every member of our types, and binds a point's data as our markers do", async () => {
  const { map } = prepareMap(mapWith(CAMERA).elements);
  const server = await serveStockEditor(STOCK_SCHEMA, map, { brands: false, dist });
  const browser = await launchChromium();
  onTestFinished(async () => (await browser.close(), void server.stop()));
  const hash = `background=none&map=19/${PLACE.lat}/${PLACE.lon}`;
  const { page } = await openPage(browser, `${server.url}/`, { hash });

  const bound = await page
    .locator(`${SELECTORS.pointTargets} .n1`)
    .evaluate(({ __data__: data }) => [data?.properties?.target, data?.properties?.entity?.id]);
  expect.soft(bound).toEqual([true, 'n1']);

  const members = declaredMembers();
  for (const name of NOT_OBJECTS_OF_ID) delete members[name];
  expect(
    await page.evaluate(findMissing, { ...members, Graph: [...members.Graph, 'planted'] }),
  ).toEqual(['Graph.planted']);
});
