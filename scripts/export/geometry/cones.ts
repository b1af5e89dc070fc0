// A device's fields of view, as the formats that draw them need them.
import { middleOf, type Sector } from '../../tagging/index.js';
import type { MappedDevice } from '../mapped-devices.js';
import { crossesAntimeridian, type Polygon } from './rings.js';
import { viewRing, widthOf, type ViewSettings } from './view.js';

export type ConeSettings = Omit<ViewSettings, 'setback'>;

export interface Cone {
  sector: Sector;
  /** In degrees. */
  width: number;
  /** Two if the antimeridian cuts it. */
  polygons: Polygon[];
}

/** All round has no bearing. */
export const bearingOf = (sector: Sector): number | null =>
  sector.width < 360 ? middleOf(sector) : null;

/** One for each bearing or range of a device that has a lens. */
export async function conesOf(device: MappedDevice, settings: ConeSettings): Promise<Cone[]> {
  const cones: Cone[] = [];
  for (const sector of device.lacksLens ? [] : device.facing.sectors) {
    const ring = viewRing(device, sector, { ...settings, setback: 0 });
    const polygons = crossesAntimeridian(ring)
      ? (await import('./merge.js')).mergeRings([ring])
      : [[ring]];
    cones.push({ sector, width: widthOf(sector, settings.coneAngle), polygons });
  }
  return cones;
}
