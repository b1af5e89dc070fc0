export type Ring = [lon: number, lat: number][];

/** A layer of iD's imagery index. One without `polygon` covers the world. */
export interface ImagerySource {
  id: string;
  polygon?: Ring[];
  /** The true `polygon` as JSON, while that holds only its bounding box. */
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
 * The outlines have 230,000 points, which take the page a tenth of its start to parse and index.
 * As text they cost nothing until the map is inside their box; see browser/imagery.ts.
 */
export function withPackedOutlines(sources: ImagerySource[]): ImagerySource[] {
  return sources.map((source) =>
    source.polygon
      ? { ...source, polygon: [boxAround(source.polygon)], outline: JSON.stringify(source.polygon) }
      : source,
  );
}
