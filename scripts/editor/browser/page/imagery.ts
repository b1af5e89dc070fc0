// Finds the imagery for a view as iD does, but fetches a layer's outline only when it decides
// something: for the first choice of a layer, for the layer that is shown, and for the open list.
import type { ImagerySource, Ring } from '../../imagery-index.js';
import { redrawImageryLists } from '../id/insides.js';
import { SELECTORS } from '../id/selectors.js';
import type { ImageryQuery, Rectangle, WhichPolygon } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Install } from './editor.js';
import { fetchJson } from './fetch-json.js';

/** A layer whose whole box is in view is in view, whatever its outline. */
function liesWithin({ polygon }: ImagerySource, [west, south, east, north]: Rectangle): boolean {
  return polygon![0]!.every(([x, y]) => west <= x && x <= east && south <= y && y <= north);
}

class Outlines {
  readonly #whichPolygon: WhichPolygon;
  readonly #boxes: ImageryQuery;
  readonly #files = new Map<string, Promise<Ring[]>>();
  readonly #loaded = new Map<ImagerySource, ImageryQuery>();

  constructor(whichPolygon: WhichPolygon, sources: ImagerySource[]) {
    this.#whichPolygon = whichPolygon;
    this.#boxes = this.#indexOf(sources.filter(({ polygon }) => polygon));
  }

  /** The layers that are known to reach into the view, and those whose outline must tell. */
  at(view: Rectangle): { covering: ImagerySource[]; undecided: ImagerySource[] } {
    const covering: ImagerySource[] = [];
    const undecided: ImagerySource[] = [];
    for (const layer of this.#boxes.bbox(view)) {
      const outline = this.#loaded.get(layer);
      if (outline) covering.push(...outline.bbox(view));
      else (liesWithin(layer, view) ? covering : undecided).push(layer);
    }
    return { covering, undecided };
  }

  /** Resolves to whether any arrived. One that failed is asked for again the next time. */
  async load(layers: ImagerySource[]): Promise<boolean> {
    const results = await Promise.allSettled(layers.map((layer) => this.#loadOne(layer)));
    return results.some(({ status }) => status === 'fulfilled');
  }

  async #loadOne(layer: ImagerySource): Promise<void> {
    const name = layer.outline!;
    const file = this.#files.get(name) ?? fetchJson<Ring[]>(name);
    this.#files.set(name, file);
    file.catch(() => this.#files.delete(name));
    const rings = await file;
    if (this.#loaded.has(layer)) return;
    // In place, because iD's own copy of the layer sorts by this polygon's area.
    layer.polygon!.splice(0, 1, ...rings);
    this.#loaded.set(layer, this.#indexOf([layer]));
  }

  #indexOf(layers: ImagerySource[]): ImageryQuery {
    return this.#whichPolygon({
      type: 'FeatureCollection',
      // Each ring is a polygon of its own, not a hole.
      features: layers.map((layer) => ({
        properties: layer,
        geometry: { type: 'MultiPolygon', coordinates: layer.polygon!.map((ring) => [ring]) },
      })),
    });
  }
}

export const installImagery: Install = (editor) => {
  const { iD, context, hooks } = editor;
  const isListOpen = (): boolean => document.querySelector(SELECTORS.openBackgroundPane) !== null;

  hooks.imageryQuery = (whichPolygon, sources) => {
    const outlines = new Outlines(whichPolygon, sources);

    hooks.beforeImageryChoice = async () => {
      if (iD.utilStringQs(location.hash).background) return;
      const view = context.map().extent().rectangle();
      const lastUsed = iD.prefs('background-last-used');
      await outlines.load(
        outlines.at(view).undecided.filter(({ best, id }) => best || id === lastUsed),
      );
    };

    return {
      bbox(view) {
        const { covering, undecided } = outlines.at(view);
        // Until its outline is here, the layer that is shown is taken to fill its box.
        const shown = undecided.filter(
          ({ id }) => id === context.background().baseLayerSource()?.id,
        );
        void outlines.load(isListOpen() ? undecided : shown).then((arrived) => {
          if (arrived) redrawImageryLists(context);
        });
        return [...covering, ...shown];
      },
    };
  };

  editor.onInit(() =>
    wrap(editor, 'ui.togglePanes', (togglePanes) => (pane) => {
      togglePanes(pane);
      if (isListOpen()) redrawImageryLists(context);
    }),
  );
};
