// A device's fields of view, as the formats that draw them need them.
import { middleOf, type Sector } from '../../tagging/index.js';
import type { DeviceList, MappedDevice } from '../mapped-devices.js';
import { crossesAntimeridian, type Polygon } from './rings.js';
import { isNearAntimeridian, viewRing, widthOf, type ViewSettings } from './view.js';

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
export type ConesOf = (device: MappedDevice) => Cone[];

/** What cuts a cone is slow to load, so it is loaded only if one of `devices` may need it. */
export async function conesFor(devices: DeviceList, settings: ConeSettings): Promise<ConesOf> {
  const mayCross = devices.elements.some((place) => isNearAntimeridian(place, settings.distance));
  const cut = mayCross ? (await import('./merge.js')).mergeRings : undefined;
  return (device) =>
    (device.lacksLens ? [] : device.facing.sectors).map((sector) => {
      const ring = viewRing(device, sector, { ...settings, setback: 0 });
      const polygons = cut && crossesAntimeridian(ring) ? cut([ring]) : [[ring]];
      return { sector, width: widthOf(sector, settings.coneAngle), polygons };
    });
}
