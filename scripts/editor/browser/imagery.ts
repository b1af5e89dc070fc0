import type { ImagerySource } from '../imagery-index.js';
import type { Install } from './editor.js';

interface Query {
  /** What overlaps west, south, east, north. */
  bbox(rectangle: number[]): ImagerySource[];
}

type WhichPolygon = (collection: object) => Query;

declare module './id.js' {
  interface Hooks {
    imageryQuery?: (whichPolygon: WhichPolygon, sources: ImagerySource[]) => Query;
  }
}

function imageryQuery(whichPolygon: WhichPolygon, sources: ImagerySource[]): Query {
  const indexOf = (layers: ImagerySource[]): Query =>
    whichPolygon({
      type: 'FeatureCollection',
      // Each ring is a polygon of its own, not a hole.
      features: layers.map((layer) => ({
        properties: layer,
        geometry: { type: 'MultiPolygon', coordinates: layer.polygon?.map((ring) => [ring]) },
      })),
    });

  const boxes = indexOf(sources.filter(({ polygon }) => polygon));
  const outlines = new Map<ImagerySource, Query>();
  function outlineOf(layer: ImagerySource): Query {
    let outline = outlines.get(layer);
    if (!outline) {
      // In place, because iD's own copy of the layer sorts by this polygon's area.
      if (layer.outline) layer.polygon?.splice(0, 1, ...JSON.parse(layer.outline));
      outlines.set(layer, (outline = indexOf([layer])));
    }
    return outline;
  }
  return {
    bbox: (rectangle) => boxes.bbox(rectangle).flatMap((layer) => outlineOf(layer).bbox(rectangle)),
  };
}

/** Finds the imagery for a view as iD does, unpacking only the outlines near it. */
export const installImagery: Install = ({ hooks }) => {
  hooks.imageryQuery = imageryQuery;
};
