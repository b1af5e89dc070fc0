import { html } from '../../../support/browser/elements.js';
import { symbolsOf } from '../../symbols.js';
import { SELECTORS } from '../id/selectors.js';
import type { Editor } from '../page/editor.js';
import { whenInterfaceIsBuilt } from '../page/rebuilds.js';
import type { Backdrop } from './backdrop.js';
import { clustersIn, type Cluster, type View } from './clusters.js';
import { createKey } from './key.js';
import { symbolFor } from './kinds.js';
import { paintMarkers } from './markers.js';
import { watchPointer } from './pointer.js';
import type { Sources } from './sources.js';
import type { WorkList } from './todo/work-list.js';
import { fitDevices } from './viewport.js';
import { isOverviewZoom } from './viewport.js';

/**
 * Draws the devices wherever the map is too far out for iD to. The canvas lies among iD's own
 * layers, so that it moves with them for free, and is painted only when they are.
 */
export function addOverviewLayer(editor: Editor, work: WorkList, sources: Sources): void {
  const { context, iD } = editor;
  const container = context.container().node();
  const canvas = html('canvas', { class: 'layer layer-overview', hidden: true });
  let key = createKey(editor, sources);
  let clusters: Cluster[] = [];
  let backdrop: Backdrop | 'wanted' | undefined;

  function backdropIfNeeded(): Backdrop | undefined {
    if ((context.background().baseLayerSource()?.id ?? 'none') !== 'none') return undefined;
    if (backdrop === undefined) {
      backdrop = 'wanted';
      import('./backdrop.js')
        .then(async ({ loadBackdrop }) => {
          backdrop = await loadBackdrop();
          redraw();
        })
        .catch(reportError);
    }
    return backdrop === 'wanted' ? undefined : backdrop;
  }

  function paint(): void {
    const isShown = isOverviewZoom(editor);
    if (!isShown && canvas.hidden && key.element.hidden) return;
    canvas.hidden = key.element.hidden = !isShown;
    container.classList.toggle('shows-overview', isShown);
    clusters = [];
    if (!isShown) return;

    const [width, height] = context.map().dimensions();
    const { x, y, k } = context.projection.transform();
    const view: View = { x, y, k, width, height };
    const { list } = work;
    const { vocabulary } = editor;
    const symbols = symbolsOf(vocabulary);
    const kindOfProfile = list.profiles.map((each) => symbols.indexOf(symbolFor(each, vocabulary)));
    clusters = clustersIn(view, list, work.shown, kindOfProfile, symbols.length);

    // Setting the size also clears it.
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    const pen = canvas.getContext('2d')!;
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { textAlign: 'center', textBaseline: 'middle' });
    const style = getComputedStyle(container);
    const behind = backdropIfNeeded();
    behind?.paint(pen, view, clusters, style);
    paintMarkers(pen, clusters, symbols, iD.localizer.localeCode(), style.fontFamily);
    const isInView = ({ x, y }: Cluster): boolean => x >= 0 && y >= 0 && x <= width && y <= height;
    key.show(clusters.filter(isInView), behind !== undefined);
  }

  /** Through iD, because in the middle of a pan its layers and its projection disagree. */
  function redraw(): void {
    if (isOverviewZoom(editor)) context.map().pan([0, 0]);
  }

  function pick({ members }: Cluster): void {
    if (members.length === 1) return void work.open(work.list.at(members[0]!));
    fitDevices(editor, work.list, members, { leastZoom: context.map().zoom() + 1 });
  }

  context.map().on('drawn.overview', paint);
  work.onChange(redraw);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', redraw);
  addEventListener('hashchange', redraw);
  whenInterfaceIsBuilt(editor, () => {
    container.querySelector(SELECTORS.dataLayer)!.before(canvas);
    // iD takes apart whatever was in its old interface.
    if (!key.element.hasChildNodes()) key = createKey(editor, sources);
    container.querySelector(SELECTORS.overMap)!.append(key.element);
    watchPointer(editor, container.querySelector(SELECTORS.map)!, () => clusters, pick);
    redraw();
  });
}
