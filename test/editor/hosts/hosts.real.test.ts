// Every action on real shared nodes and real hosts, uploaded and read back.
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readElements } from '../../../scripts/osm/index.js';
import { findDuplicates, isSharedNode, readDevice } from '../../../scripts/tagging/index.js';
import { startEditor, type EditorPage, type RunningEditor } from '../../helpers/editor.js';
import { tempFolder } from '../../helpers/files.js';
import { sharedPath } from '../../helpers/shared.js';
import { vocabulary } from '../../tagging/helpers.js';
import { fillIn, pickPreset, upload } from '../actions.js';

const SEED = 20_261_221;
const AACHEN = sharedPath('osm/aachen-2021-08.osm.pbf');
const OTHERS = ['us-alpr-2025-10.json.gz', 'switzerland-2023-06.json', 'france-2015-01.osm.gz'];

const aachen = await readElements([AACHEN]);
const devices = await readElements(OTHERS.map((name) => sharedPath('osm', name)));
const isDevice = ({ tags }) => tags.man_made === 'surveillance';
const some = (items, count) =>
  fc.sample(fc.shuffledSubarray(items, { minLength: count, maxLength: count }), {
    seed: SEED,
    numRuns: 1,
  })[0];
const nodesOf = (elements) => elements.filter(({ type }) => type === 'node');

const allShared = nodesOf([...aachen, ...devices]).filter(
  (node) => isDevice(node) && isSharedNode(node.tags),
);
/** Lamps would be most of a plain sample, so each kind of host gets its turn. */
const kindOf = ({ tags }) => tags.highway ?? tags.amenity ?? tags.power ?? tags.barrier ?? 'other';
const mixed = (nodes, count) => {
  const shuffled = some(nodes, Math.min(nodes.length, 600));
  const turn = (node, index) => shuffled.slice(0, index).filter((n) => kindOf(n) === kindOf(node));
  return shuffled
    .map((node, index) => ({ node, turn: turn(node, index).length }))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, count)
    .map(({ node }) => node);
};
const LAMP_WITH_READER = allShared.find(({ id }) => id === 1_397_859_816);
const shared = [...new Set([LAMP_WITH_READER, ...mixed(allShared, 21)])];
const HOSTS = /^(traffic_signals|street_lamp|speed_camera|crossing|atm|pole|tower|gate|lift_gate)$/;
const hosts = mixed(
  nodesOf(aachen).filter((node) => !isDevice(node) && HOSTS.test(kindOf(node))),
  12,
);
const hostIds = new Set([...hosts, ...shared].map(({ id }) => id));
const ways = aachen.filter(
  ({ type, nodes }) => type === 'way' && nodes.some((n) => hostIds.has(n)),
);
const wayNodes = new Set(ways.flatMap(({ nodes }) => nodes));
const stacked = findDuplicates(
  nodesOf(devices).map((node) => ({ ...node, device: readDevice(node.tags, vocabulary) })),
).filter(({ metres }) => metres < 0.1);
const pairs = some(stacked, 4);

let running: RunningEditor;
let editor: EditorPage;
const poll = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 30_000 });

async function goTo({ id, lon, lat }, zoom = 20) {
  await editor.page.evaluate(
    ([lon, lat, zoom]) => {
      context.enter(iD.modeBrowse(context));
      context.map().centerZoom([lon, lat], zoom);
      context.map().pan([0, 0]);
    },
    [lon, lat, zoom],
  );
  await editor.loaded(`n${id}`);
  await editor.page.waitForFunction((loc) => context.connection().isDataLoaded(loc), [lon, lat]);
  return editor.positionOf(`n${id}`);
}

describe('on hosts and shared nodes', () => {
  beforeAll(async () => {
    const inPairs = pairs.flatMap(({ duplicate, original }) => [duplicate.id, original.id]);
    const wanted = new Set([...hostIds, ...wayNodes, ...inPairs]);
    const nodes = nodesOf([...aachen, ...devices]).filter(({ id }) => wanted.has(id));
    const folder = tempFolder({ 'map.json': { elements: [...nodes, ...ways] } });
    running = await startEditor(['--data', `${folder}/map.json`]);
    editor = await running.open();
  });
  afterAll(() => running.stop());

  const press = (name) => editor.page.getByRole('button', { name, exact: true }).click();
  const key = (name) => editor.page.keyboard.press(name);
  async function click({ x, y }) {
    await editor.page.mouse.move(x - 1, y);
    await editor.page.mouse.click(x, y);
  }
  async function addReaderAt(at) {
    await key('4');
    await click(at);
    await editor.page.locator('.preset-list-pane:not(.hide)').waitFor();
    await pickPreset(editor, 'Flock Safety ALPR', 'flock');
    return editor.page.evaluate(() => context.selectedIDs()[0]);
  }
  async function showDevice() {
    const turn = editor.page.getByRole('button', { name: 'Edit the device' });
    if (await turn.count()) await turn.click();
  }

  const ON_SHARED = {
    delete: () => key('Delete'),
    gone: () => press('Gone'),
    downgrade: () => key('Backspace'),
    split: () => press('Split them'),
    extract: () => key('e'),
    reverse: () => key('v'),
    'switched off': () => press('Switched off'),
    'another kind': () => pickPreset(editor, 'Security Guard'),
    'another maker': () => pickPreset(editor, 'Genetec ALPR'),
    operator: () => fillIn(editor, 'Operator', 'Example Police'),
    async paste({ x, y }) {
      await key('ControlOrMeta+c');
      await editor.page.mouse.move(x + 150, y + 150);
      await key('ControlOrMeta+v');
      await click({ x: x + 150, y: y + 150 });
    },
  };
  const ON_HOSTS = {
    async preset(_at, id) {
      await editor.select(id);
      await pickPreset(editor, 'Flock Safety ALPR', 'flock');
    },
    'Device button': addReaderAt,
    async drag({ x, y }) {
      const from = await editor.positionOf(await addReaderAt({ x: x + 120, y: y + 120 }));
      await editor.page.mouse.move(from.x, from.y);
      await editor.page.mouse.down();
      await editor.page.mouse.move(x, y - 2, { steps: 3 });
      await editor.page.mouse.up();
    },
    async merge({ x, y }, id) {
      await editor.select(await addReaderAt({ x: x + 120, y: y + 120 }), id);
      await key('c');
    },
  };

  test('two readers on one spot are duplicates, and not to be moved apart', async () => {
    for (const { duplicate } of pairs) {
      await goTo(duplicate);
      await editor.select(`n${duplicate.id}`);
      const subtypes = () =>
        editor.page.evaluate(
          (id) =>
            context
              .validator()
              .getEntityIssues(id)
              .map(({ subtype }) => subtype),
          `n${duplicate.id}`,
        );
      await poll(subtypes).toContain('duplicate-device');
      expect(await subtypes()).not.toContain('detached');
    }
  });

  test('every host keeps its tags, its place and its ways', { timeout: 600_000 }, async () => {
    const sharedActions = Object.entries(ON_SHARED);
    const done = new Map();
    for (const [index, node] of shared.entries()) {
      const [name, act] = sharedActions[index % sharedActions.length];
      const at = await goTo(node);
      await editor.select(`n${node.id}`);
      await showDevice();
      await act(at);
      done.set(node, name);
    }
    const hostActions = Object.entries(ON_HOSTS);
    for (const [index, node] of hosts.entries()) {
      const [name, act] = hostActions[index % hostActions.length];
      await act(await goTo(node), `n${node.id}`);
      done.set(node, name);
    }
    const created = await editor.page.evaluate(() =>
      context
        .history()
        .difference()
        .created()
        .map(({ tags }) => tags),
    );
    await upload(editor);
    await editor.page.locator('.save-success').waitFor();
    expect(editor.errors).toEqual([]);

    const read = async (type, id) => {
      const reply = await fetch(`${running.server.url}api/0.6/${type}/${id}.json`);
      return (await reply.json()).elements[0];
    };
    // Stated here again, and not taken from the code under test.
    const DEVICE_KEYS = /^(manufacturer|model|contact:webcam)\b|man_made|camera|surveillance/;
    const ofHost = (tags) => Object.entries(tags).filter(([name]) => !DEVICE_KEYS.test(name));
    for (const [node, name] of done) {
      const { tags, lat, lon } = await read('node', node.id);
      const what = `${name} on node ${node.id}`;
      if (hosts.includes(node)) expect(tags, what).toEqual(node.tags);
      else
        expect(Object.fromEntries(ofHost(tags)), what).toEqual(
          Object.fromEntries(ofHost(node.tags)),
        );
      expect([lat, lon], what).toEqual([node.lat, node.lon].map((n) => expect.closeTo(n, 6)));
      if (['delete', 'gone', 'split', 'extract', 'switched off'].includes(name)) {
        expect(tags.man_made, what).toBeUndefined();
      }
      if (name === 'operator') expect(tags['surveillance:operator'], what).toBe('Example Police');
    }
    for (const way of ways) expect((await read('way', way.id)).nodes).toEqual(way.nodes);
    const makesNode = [...done.values()].filter((name) => /^(split|extract|paste)$/.test(name));
    expect(created).toHaveLength(makesNode.length + hosts.length);
    expect(created.filter((tags) => !isDevice({ tags }) || isSharedNode(tags))).toEqual([]);
  });
});

describe('in a crowded city', () => {
  beforeAll(async () => {
    running = await startEditor(['--data', AACHEN]);
    editor = await running.open({ viewport: { width: 1200, height: 700 } });
  });
  afterAll(() => running.stop());

  test.each([18, 16])('every device in view is drawn on top at zoom %i', async (zoom) => {
    const [west, south, east, north] = await editor.page.evaluate((zoom) => {
      context.map().zoom(zoom);
      context.map().pan([0, 0]);
      return context.map().trimmedExtent().rectangle();
    }, zoom);
    const inView = nodesOf(aachen)
      .filter(isDevice)
      .filter(({ lon, lat }) => lon > west && lon < east && lat > south && lat < north);
    expect(inView.length).toBeGreaterThanOrEqual(5);
    const unreachable = () =>
      editor.page.evaluate(
        (ids) =>
          ids.filter((id) => {
            const box = document
              .querySelector(`.device-marker.${id} .body`)
              ?.getBoundingClientRect();
            const stack =
              box && document.elementsFromPoint(box.x + box.width / 2, box.y + box.height / 2);
            return !stack?.find((each) => each.closest('.surface'))?.closest('.device-markers');
          }),
        inView.map(({ id }) => `n${id}`),
      );
    await expect.poll(unreachable, { timeout: 120_000 }).toEqual([]);
    await poll(() => editor.page.evaluate(() => context.features().autoHidden())).toContain(
      'points',
    );
  });
});
