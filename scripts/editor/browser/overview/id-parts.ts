// The parts of iD that the overview and the Devices pane use beyond those in ../id.ts.

import type { Entity, Graph, Vec2 } from '../id.js';
import type { MapObject } from '../../overview/device-rows.js';

export type Loaded = (error: { status?: number } | null, result?: { data: Entity[] }) => void;

declare module '../id.js' {
  interface Context {
    defaultChangesetComment(): string | undefined;

    loadEntity(id: string, loaded: Loaded): void;
    minEditableZoom(): number;
  }
  interface Connection {
    loadFromAPI(
      path: string,
      loaded: (error: unknown, entities?: Entity[]) => void,
      options: { skipSeen: boolean },
    ): void;
  }

  interface MapRenderer {
    dimensions(): Vec2;
  }
  interface Projection {
    transform(): { x: number; y: number; k: number };
  }
  interface Localizer {
    usesMetric(): boolean;
  }
  interface ID {
    patchHash(parameters: Record<string, string | null>): void;
  }
}

export function mapObjectOf(entity: Entity, graph: Graph): MapObject | undefined {
  const [lon, lat] = entity.loc ?? entity.extent(graph).center();
  // A relation has no place until one of its members has loaded.
  return Number.isFinite(lon) ? { id: entity.id, lon, lat, tags: entity.tags } : undefined;
}
