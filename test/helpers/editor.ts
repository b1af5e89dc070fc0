import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium } from './chromium.js';
import { serve } from './server.js';

type Tags = Record<string, string>;

interface ProfileOptions extends BrowserContextOptions {
  /** Keeps the pauses that a save makes for the real server's sake. */
  realWaits?: boolean;
}

export interface PageOptions extends ProfileOptions {
  /** What follows `#` in the address, such as `locale=de&theme=dark`. */
  hash?: string;
}

/** A page with iD in it, patched or not. */
export class EditorPage {
  /** Uncaught errors and console errors. */
  readonly errors: string[] = [];
  /** What was asked of any other machine. None of it gets through. */
  readonly outsideRequests: string[] = [];

  constructor(readonly page: Page) {
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') this.errors.push(message.text());
    });
    page.context().on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      const local = ['127.0.0.1', 'localhost'].includes(hostname);
      if (/^(http|ws)/.test(protocol) && !local) this.outsideRequests.push(request.url());
    });
  }

  /** Waits until iD has drawn itself, with name-suggestion-index if it uses that. */
  async ready() {
    const started = () => {
      if (document.querySelector('#id-container.failed')) throw new Error('The page says so.');
      return window.context?.mode() && window.iD.services.nsi?.status() !== 'loading';
    };
    await this.page.waitForFunction(started).catch((cause) => {
      throw new Error(`iD did not start:\n${this.errors.join('\n')}`, { cause });
    });
  }

  /** Waits until the map has loaded the object, and can be clicked. */
  async loaded(id: string) {
    await this.page.waitForFunction((id) => {
      // "Zoom in to edit" lies over the map for half a second after it has been zoomed in.
      const isCovered =
        window.context.editable() && document.querySelector('.notice .zoom-to')?.checkVisibility();
      return window.context.hasEntity(id) && !isCovered;
    }, id);
  }

  /** Selects objects, without the pointer, and waits for their form. */
  async select(...ids: string[]) {
    for (const id of ids) await this.loaded(id);
    await this.page.evaluate((ids) => {
      window.context.enter(window.iD.modeSelect(window.context, ids));
    }, ids);
    await this.page.locator('.entity-editor-pane:not(.hide) .entity-editor').waitFor();
  }

  /** Adds a node, `offset` pixels from the middle of the map, selects it and returns its id. */
  async addNode(tags: Tags, offset = [0, 0]) {
    const id = await this.page.evaluate(
      ([tags, [dx, dy]]) => {
        const { context, iD } = window;
        const [x, y] = context.projection(context.map().center());
        const node = new iD.osmNode({ loc: context.projection.invert([x + dx, y + dy]), tags });
        context.perform(iD.actionAddEntity(node), 'Added a node for a test.');
        void context.validator().validate();
        return node.id;
      },
      [tags, offset] as const,
    );
    await this.select(id);
    return id;
  }

  /** The tags of an object; by default, of the first selected one. */
  tags(id?: string): Promise<Tags> {
    return this.page.evaluate(
      (id) => window.context.entity(id ?? window.context.selectedIDs()[0]).tags,
      id,
    );
  }

  /** The id of the preset that iD gives an object; by default, the first selected one. */
  presetId(id?: string): Promise<string> {
    return this.page.evaluate((id) => {
      const { context, iD } = window;
      return iD.presetManager.match(context.entity(id ?? context.selectedIDs()[0]), context.graph())
        .id;
    }, id);
  }

  /** Where a node is in the window, for the pointer. */
  positionOf(id: string): Promise<{ x: number; y: number }> {
    return this.page.evaluate((id) => {
      const [x, y] = window.context.projection(window.context.entity(id).loc);
      const { left, top } = window.context
        .container()
        .select('.main-map')
        .node()
        .getBoundingClientRect();
      return { x: left + x, y: top + y };
    }, id);
  }

  /** The form field with exactly this label. */
  field(label: string) {
    const has = this.page
      .locator('.field-label .label-textvalue')
      .getByText(label, { exact: true });
    return this.page.locator('.entity-editor .form-field', { has });
  }

  /** Undoes every edit and selects nothing, so that the next test can use the same page. */
  async reset() {
    await this.page.evaluate(() => {
      const { context, iD } = window;
      context.enter(iD.modeBrowse(context));
      while (context.history().undoAnnotation()) context.undo();
    });
    // A list of presets that is still sliding in would hide the next form when it arrives.
    await this.page.waitForFunction(() => !document.querySelector('.panewrap')?.__transition);
  }

  close() {
    return this.page.context().close();
  }
}

/** A server on this machine has no read-only copies to wait for after an upload. */
function shortenWaitsForReplicas() {
  const wait = window.setTimeout;
  const shorter = { 2500: 50, 30_000: 300 };
  window.setTimeout = (run, time, ...rest) => wait(run, shorter[time] ?? time, ...rest);
}

/** An empty page in a fresh profile that has seen iD's welcome. */
export async function newPage(browser: Browser, { realWaits, ...settings }: ProfileOptions = {}) {
  const profile = await browser.newContext({
    viewport: { width: 1280, height: 900 },
    locale: 'en-US',
    ...settings,
  });
  profile.setDefaultTimeout(60_000);
  await profile.addInitScript(() => {
    if (location.protocol === 'http:') localStorage.setItem('sawSplash', 'true');
  });
  if (!realWaits) await profile.addInitScript(shortenWaitsForReplicas);
  const editor = new EditorPage(await profile.newPage());
  // iD asks before it lets go of unsaved edits.
  editor.page.on('dialog', (dialog) => void dialog.accept());
  return editor;
}

/** Opens `url` in a new page, and waits for iD. */
export async function openPage(browser: Browser, url: string, options: PageOptions = {}) {
  const { hash, ...settings } = options;
  const editor = await newPage(browser, settings);
  await editor.page.goto(hash ? `${url}#${hash}` : url);
  await editor.ready();
  return editor;
}

export type RunningEditor = Awaited<ReturnType<typeof startEditor>>;

/** Runs `serve` with `args`, and a browser. The practice town's devices are n100001 and up. */
export async function startEditor(args: string[] = []) {
  const server = await serve(args);
  const browser = await launchChromium().catch(async (error) => {
    await server.stop();
    throw error;
  });
  return {
    server,
    browser,
    open: (options?: PageOptions) => openPage(browser, server.url, options),
    async stop() {
      await browser.close();
      await server.stop();
    },
  };
}
