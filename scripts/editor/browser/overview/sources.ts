// Says where the devices come from, and offers to ask Overpass. The map and the pane both show it.
import { html } from '../../../support/browser/elements.js';
import type { Editor } from '../page/editor.js';
import type { Inventory } from './inventory.js';
import { Overpass } from './overpass.js';
import { textsOf } from './texts.js';
import { boxInView } from './viewport.js';

export class Sources {
  readonly #editor: Editor;
  readonly #inventory: Inventory;
  readonly #overpass?: Overpass;
  readonly #views: (() => void)[] = [];
  #asking = false;
  #problem = '';
  #countdown?: number;

  constructor(editor: Editor, inventory: Inventory) {
    this.#editor = editor;
    this.#inventory = inventory;
    const { overpassUrl, spareOverpassUrls } = editor.settings.overview ?? {};
    if (overpassUrl) this.#overpass = new Overpass(editor, overpassUrl, spareOverpassUrls);
    inventory.onChange(() => this.#draw());
  }

  /** `withAddress` adds the field in which the mapper may name another Overpass server. */
  view({ withAddress = false } = {}): HTMLElement {
    const { t } = textsOf(this.#editor);
    const overpass = this.#overpass;
    const origin = html('p', { class: 'device-origin' });
    const problem = html('p', { class: 'device-problem', role: 'alert' });
    const retry = html('button');
    retry.onclick = () => void this.#inventory.load();
    const ask = html('button', { class: 'ask-overpass' });
    ask.onclick = () => void this.#ask();
    const label = html('span');
    const address = html('input', { type: 'url', spellcheck: false });
    const servers = html('p', { class: 'overpass-servers' });
    const element = html('div', { class: 'device-sources' }, origin, problem, retry);
    if (overpass) element.append(ask);
    if (overpass && withAddress) {
      element.append(html('label', {}, label, address), servers);
      address.value = overpass.url;
      address.onchange = () => {
        overpass.url = address.value;
        address.value = overpass.url;
        this.#draw();
      };
    }

    this.#views.push(() => {
      const { failure } = this.#inventory;
      const seconds = overpass?.secondsToWait() ?? 0;
      origin.textContent = this.#origin();
      problem.textContent = failure ? t('overview.failed', { cause: failure }) : this.#problem;
      Object.assign(retry, { hidden: !failure, textContent: t('overview.retry') });
      label.textContent = t('overview.overpass.server');
      servers.textContent = overpass?.url ? '' : (overpass?.urls.join(', ') ?? '');
      ask.disabled = this.#asking || seconds > 0;
      if (this.#asking) ask.textContent = t('overview.overpass.asking');
      else ask.textContent = t(`overview.overpass.${seconds > 0 ? 'wait' : 'ask'}`, { seconds });
    });
    this.#draw();
    return element;
  }

  #draw(): void {
    for (const draw of this.#views) draw();
    clearTimeout(this.#countdown);
    if (this.#overpass?.secondsToWait())
      this.#countdown = window.setTimeout(() => this.#draw(), 1000);
  }

  #origin(): string {
    const { t, date } = textsOf(this.#editor);
    const { loading, table, areas } = this.#inventory;
    if (loading) return t('overview.loading');
    const parts: string[] = [];
    if (table?.date) {
      const id = table.date.ofFile ? 'overview.snapshot.undated' : 'overview.snapshot';
      parts.push(t(id, { date: date(table.date.time) }));
    } else if (table) parts.push(t('overview.practice'));
    const latest = areas.at(-1);
    if (latest) parts.push(t('overview.overpass', { date: date(latest.time, { withTime: true }) }));
    return parts.join(' ') || t('overview.loaded-only');
  }

  async #ask(): Promise<void> {
    // Another tab may have been told to wait.
    if (!this.#overpass || this.#overpass.secondsToWait() > 0) return this.#draw();
    [this.#asking, this.#problem] = [true, ''];
    this.#draw();
    const result = await this.#overpass.ask(boxInView(this.#editor));
    this.#asking = false;
    if ('area' in result) this.#inventory.addArea(result.area);
    else {
      const { t } = textsOf(this.#editor);
      const hasSpares = this.#overpass.urls.length > 1;
      const lines = result.failures.map((failure) => {
        const text = t(`overview.overpass.${failure.problem}`, failure);
        return hasSpares ? `${failure.url}: ${text}` : text;
      });
      this.#problem = lines.join('\n');
    }
    this.#draw();
  }
}
