import { createHash } from 'node:crypto';

export type Ring = [lon: number, lat: number][];

/** A layer of iD's imagery index. One without `polygon` covers the world. */
export interface ImagerySource {
  id: string;
  best?: boolean;
  polygon?: Ring[];
  /** The file that holds the true `polygon`, while that is only its bounding box. */
  outline?: string;
}

function boxAround(rings: Ring[]): Ring {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lon, lat] of rings.flat()) {
    [west, east] = [Math.min(west, lon), Math.max(east, lon)];
    [south, north] = [Math.min(south, lat), Math.max(north, lat)];
  }
  return [
    [west, south],
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
}

/**
 * iD's imagery index as files, by name. The outlines' 230,000 points are nine tenths of its bytes,
 * so each is a file that the page fetches when it needs it; see browser/page/imagery.ts.
 */
export function splitImagery(sources: ImagerySource[]): Map<string, string> {
  const files = new Map<string, string>();
  const index = sources.map((source) => {
    if (!source.polygon) return source;
    const json = JSON.stringify(source.polygon);
    // Named by content, because a region's layers of different years share one.
    const outline = `imagery/${createHash('sha1').update(json).digest('hex').slice(0, 10)}.json`;
    files.set(outline, json);
    return { ...source, polygon: [boxAround(source.polygon)], outline };
  });
  return files.set('id/data/imagery.min.json', JSON.stringify(index));
}
