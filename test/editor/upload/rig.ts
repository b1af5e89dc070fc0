// An editor behind a weak link, and a second mapper who reaches the server directly.
import type { BrowserContextOptions } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { EditorPage, newPage, startEditor, type RunningEditor } from '../../helpers/editor.js';
import { tempFolder } from '../../helpers/files.js';
import { CAMERA, PLACE, upload } from '../actions.js';
import { practiceClient } from '../practice/client.js';
import { weakLink, type Loss } from './weak-link.js';

const place = (east: number, north: number) => ({
  lat: PLACE.lat + north * 0.0001,
  lon: PLACE.lon + east * 0.0001,
});
const range = (length: number) => Array.from({ length }, (_, index) => index);

/**
 * Cameras n1 to n20 in a row. Fences w1 to w8, of which w1 has the nodes n110 to n114, and so on.
 * w9 is the untagged outline of a multipolygon.
 */
const STREET = {
  elements: [
    ...range(20).map((i) => ({ type: 'node', id: i + 1, ...place(i - 10, 5), tags: CAMERA })),
    ...range(8).flatMap((i) => {
      const nodes = range(5).map((j) => 110 + 10 * i + j);
      return [
        ...nodes.map((id, j) => ({ type: 'node', id, ...place(2 * j - 4, -1 - i), tags: {} })),
        { type: 'way', id: i + 1, nodes, tags: { barrier: 'fence' } },
      ];
    }),
    ...range(3).map((i) => ({
      type: 'node',
      id: 201 + i,
      ...place(8 + i, -3 - (i % 2)),
      tags: {},
    })),
    { type: 'way', id: 9, nodes: [201, 202, 203, 201], tags: {} },
    {
      type: 'relation',
      id: 1,
      members: [{ type: 'way', ref: 9, role: 'outer' }],
      tags: { type: 'multipolygon', landuse: 'grass' },
    },
  ],
};

/** A tab, with what a mapper does there while saving. */
export class Tab {
  constructor(readonly editor: EditorPage) {}

  get page() {
    return this.editor.page;
  }

  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  press = (name: string) => this.button(name).click();
  upload = (comment?: string) => upload(this.editor, comment);
  unsaved = () => this.page.evaluate(() => window.context.history().difference().length());
  isInDoubt = () => this.page.locator('.upload-doubt').isVisible();

  /** Waits for a dialog with this text, and returns all that it says. */
  says = (text: string) => this.page.locator('.modal-alert', { hasText: text }).innerText();

  /** Runs one of iD's actions as an undo step. */
  async perform(action: string, id: string, ...rest: unknown[]) {
    await this.editor.loaded(id);
    await this.page.evaluate(
      ([action, ...args]) => {
        window.context.enter(window.iD.modeBrowse(window.context));
        window.context.perform(window.iD[action](...args), 'An edit');
      },
      [action, id, ...rest],
    );
  }

  async retag(id: string, tags: object) {
    await this.editor.loaded(id);
    await this.perform('actionChangeTags', id, { ...(await this.editor.tags(id)), ...tags });
  }

  undo = () => this.page.evaluate(() => void window.context.undo());

  /** Uploads with the comment that the editor suggests. */
  async uploadAsSuggested() {
    await this.page.locator('button.save').click();
    await this.page.locator('button.save-button:not(.disabled)').click();
  }

  async leaveSaveScreen() {
    await this.press('OK');
    await this.press('Cancel');
  }

  /** Waits until iD has started afresh. */
  async emptied() {
    await this.page.waitForFunction(
      () => !window.context.history().hasChanges() && !window.context.uploader().isSaving(),
    );
  }

  async saved() {
    await this.page.locator('.save-success').waitFor();
    await this.emptied();
  }

  async reload() {
    await this.page.reload();
    await this.editor.ready();
  }

  async restore() {
    await this.page.locator('button.restore').click();
  }
}

export function useRig() {
  let running: RunningEditor;
  let count = 0;
  const opened: EditorPage[] = [];

  async function visit(editor: EditorPage) {
    opened.push(editor);
    await editor.page.goto(`${rig.link.url}#map=19/${PLACE.lat}/${PLACE.lon}`);
    await editor.ready();
    return new Tab(editor);
  }

  const rig = {
    file: `${tempFolder({ 'map.json': STREET })}/map.json`,
    link: undefined as Awaited<ReturnType<typeof weakLink>>,
    api: undefined as ReturnType<typeof practiceClient>,
    serverUrl: '',
    /** Tells the objects of one test from the others'. */
    ref: '',

    /** A tab in a browser of its own. `prepare` runs in each of its pages before the editor does. */
    async open(settings?: BrowserContextOptions, prepare?: () => void) {
      const editor = await newPage(running.browser, settings);
      if (prepare) await editor.page.context().addInitScript(prepare);
      return visit(editor);
    },

    async openBeside({ page }: Tab) {
      const editor = new EditorPage(await page.context().newPage());
      editor.page.on('dialog', (dialog) => void dialog.accept());
      return visit(editor);
    },

    addCamera: ({ editor }: Tab, y = 0, tags = {}) =>
      editor.addNode({ ...CAMERA, ref: rig.ref, ...tags }, [-300 + 30 * count, -60 - y]),

    /** The objects of this test that the server has. */
    async onServer() {
      const all = await rig.api.elements('map.json?bbox=-84,39,-82,41');
      return all.filter(({ tags }) => tags.ref === rig.ref);
    },

    latest: async (type: string, id: number) =>
      (await rig.api.elements(`${type}s.json?${type}s=${id}`))[0],

    changesets: async () => (await rig.api.json('changesets.json')).changesets,

    /** How many changesets the editor has opened in this test. */
    opened: () => rig.link.requests.filter((request) => request.endsWith('/create')).length,

    /** The second mapper changes an object, or with no `change` deletes it. */
    async rival(
      type: string,
      id: number,
      change?: { tags?: object; lat?: number; nodes?: number[] },
    ) {
      const old = await rig.latest(type, id);
      const { version, lat, lon, nodes = [] } = { ...old, ...change };
      const inside = [
        ...nodes.map((ref) => `<nd ref="${ref}"/>`),
        ...Object.entries({ ...old.tags, ...change?.tags }).map(
          ([k, v]) => `<tag k="${k}" v="${v}"/>`,
        ),
      ];
      const xml = `<${type} id="${id}" version="${version}" changeset="$" lat="${lat}" lon="${lon}">${inside.join('')}</${type}>`;
      const action = change ? 'modify' : 'delete';
      expect(await rig.api.save(`<${action}>${xml}</${action}>`)).toMatchObject({ status: 200 });
    },

    /** Uploads, and waits for the dialog that says that this failed. */
    async uploadAndLose(tab: Tab, path: RegExp, loss: Loss) {
      rig.link.breakAt(path, loss);
      await tab.upload();
      return tab.says('Your edits are kept in this browser');
    },
  };

  beforeAll(async () => {
    running = await startEditor(['--data', rig.file]);
    rig.serverUrl = running.server.url;
    rig.link = await weakLink(rig.serverUrl);
    rig.api = practiceClient(rig.serverUrl);
  });
  beforeEach(() => {
    rig.ref = `test ${++count}`;
    rig.link.mend();
    rig.link.requests.length = 0;
  });
  afterEach(() => {
    const errors = opened.flatMap(({ errors }) => errors.splice(0));
    expect(errors.filter((error) => /\n\s+at /.test(error))).toEqual([]);
  });
  afterAll(async () => {
    rig.link.stop();
    await running.stop();
  });
  return rig;
}
