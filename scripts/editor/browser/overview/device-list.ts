import type { Bbox } from '../../../osm/bbox.js';
import { METRES_PER_DEGREE, metresBetween } from '../../../tagging/index.js';
import {
  hasUnknownId,
  isUnsaved,
  type DeviceRow,
  type Profile,
} from '../../overview/device-rows.js';
import {
  profileKey,
  tableOf,
  UNITS_A_DEGREE,
  type DeviceTable,
} from '../../overview/device-table.js';
import { contains, mercatorX, mercatorY, SAME_SPOT_METRES } from './geometry.js';

/** In the `profile` column, for a device that has been removed. */
export const REMOVED = -1;

/** Every device that the page knows of, in columns. A device keeps its index for good. */
export class DeviceList {
  readonly profiles: Profile[];
  readonly id: string[];
  readonly lon: number[];
  readonly lat: number[];
  readonly profile: number[];
  readonly checked: number[];
  readonly x: number[];
  readonly y: number[];

  /** The table's ids are searched where they are: a map of them all is slow to build. */
  readonly #tableIds: string[];
  readonly #addedIds = new Map<string, number>();
  readonly #addedProfiles = new Map<string, number>();
  /** Devices whose id is not known, and those of them that have since been found under one. */
  readonly #unnamed: number[] = [];
  readonly #named = new Set<number>();

  /** `table` itself is left as it is. */
  constructor(table: DeviceTable = tableOf([])) {
    this.profiles = table.profiles.slice();
    this.id = table.id.slice();
    this.lon = table.lon.map((units) => units / UNITS_A_DEGREE);
    this.lat = table.lat.map((units) => units / UNITS_A_DEGREE);
    this.profile = table.profile.slice();
    this.checked = table.checked.slice();
    this.x = this.lon.map(mercatorX);
    this.y = this.lat.map(mercatorY);
    this.#tableIds = table.id;
    this.id.forEach((id, index) => hasUnknownId({ id }) && this.#unnamed.push(index));
  }

  /** Undefined for a device that is unknown or has been removed. */
  indexOf(id: string): number | undefined {
    const index = this.#find(id);
    return index === undefined || this.profile[index] === REMOVED ? undefined : index;
  }

  at(index: number): DeviceRow {
    return {
      id: this.id[index]!,
      lon: this.lon[index]!,
      lat: this.lat[index]!,
      profile: this.profiles[this.profile[index]!]!,
      checked: this.checked[index]!,
    };
  }

  get(id: string): DeviceRow | undefined {
    const index = this.indexOf(id);
    return index === undefined ? undefined : this.at(index);
  }

  put(row: DeviceRow): void {
    let index = this.#find(row.id);
    if (index === undefined) {
      if (!hasUnknownId(row) && !isUnsaved(row)) this.#replaceUnnamed(row);
      this.#addedIds.set(row.id, (index = this.id.push(row.id) - 1));
      if (hasUnknownId(row)) this.#unnamed.push(index);
    } else if (this.#named.has(index)) return;
    this.lon[index] = row.lon;
    this.lat[index] = row.lat;
    this.x[index] = mercatorX(row.lon);
    this.y[index] = mercatorY(row.lat);
    this.checked[index] = row.checked;
    this.profile[index] = this.#indexOfProfile(row.profile);
  }

  remove(id: string): void {
    const index = this.#find(id);
    if (index !== undefined) this.profile[index] = REMOVED;
  }

  removeWithin(box: Bbox): void {
    this.lon.forEach((lon, index) => {
      if (contains(box, lon, this.lat[index]!)) this.profile[index] = REMOVED;
    });
    const elsewhere = this.#unnamed.splice(0).filter((index) => this.profile[index] !== REMOVED);
    for (const index of elsewhere) this.#unnamed.push(index);
  }

  #find(id: string): number | undefined {
    let [low, high] = [0, this.#tableIds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#tableIds[middle]! < id) low = middle + 1;
      else high = middle;
    }
    return this.#tableIds[low] === id ? low : this.#addedIds.get(id);
  }

  #indexOfProfile(profile: Profile): number {
    const key = profileKey(profile);
    if (!this.#addedProfiles.has(key))
      this.#addedProfiles.set(key, this.profiles.push(profile) - 1);
    return this.#addedProfiles.get(key)!;
  }

  /** A device from the server takes the place of the nearest one without an id on its spot. */
  #replaceUnnamed(row: DeviceRow): void {
    let [nearest, least] = [-1, SAME_SPOT_METRES];
    for (const index of this.#unnamed) {
      const lat = this.lat[index]!;
      const isFar = Math.abs(lat - row.lat) * METRES_PER_DEGREE > SAME_SPOT_METRES;
      if (isFar || this.#named.has(index)) continue;
      const metres = metresBetween(row, { lon: this.lon[index]!, lat });
      if (metres <= least) [nearest, least] = [index, metres];
    }
    if (nearest < 0) return;
    this.#named.add(nearest);
    this.profile[nearest] = REMOVED;
  }
}
