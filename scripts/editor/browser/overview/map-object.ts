import type { MapObject } from '../../overview/device-rows.js';
import type { Entity, Graph } from '../id/types/index.js';

export function mapObjectOf(entity: Entity, graph: Graph): MapObject | undefined {
  const [lon, lat] = entity.loc ?? entity.extent(graph).center();
  // A relation has no place until one of its members has loaded.
  return Number.isFinite(lon) ? { id: entity.id, lon, lat, tags: entity.tags } : undefined;
}
