// The table of devices, which the page asks for only when it shows the overview or the pane.
import { centreOf, hasPosition } from '../../osm/values.js';
import type { OsmElement } from '../../osm/element.js';
import { DEFAULT_OVERPASS_URL } from '../../osm/overpass/query.js';
import { hasDevices } from '../../pack/device-presets.js';
import type { Pack } from '../../pack/types.js';
import type { OutputFiles } from '../../support/output-files.js';

import { buildVocabulary } from '../../tagging/index.js';

import type { OsmServer, OverviewSettings } from '../page-data.js';
import type { PracticeMap } from '../practice/map.js';
import { describeDevices } from './device-rows.js';
import { DEVICE_TABLE_FILE, tableOf, type SnapshotDate } from './device-table.js';
import { mapObjectsOf, mayBeListed } from './map-objects.js';

/** The devices that the overview shows. */
export interface Snapshot {
  elements: readonly OsmElement[];
  date?: SnapshotDate;
}

export interface OverviewOptions {
  snapshot?: Snapshot;
  overpassUrls?: readonly string[];
}

/** The devices on the practice map at this moment. */
function practiceSnapshot(map: PracticeMap): Snapshot {
  const elements: OsmElement[] = [];
  for (const element of map.all()) {
    if (element.visible === false || !mayBeListed(element.tags)) continue;
    const parts = element.type === 'node' ? undefined : map.full(element).filter(hasPosition);
    elements.push(parts ? { ...element, ...centreOf(parts) } : element);
  }
  return { elements };
}

export function overviewSettings(
  server: OsmServer,
  { snapshot, overpassUrls = [] }: OverviewOptions,
): OverviewSettings {
  const [overpassUrl, ...spares] = overpassUrls;
  return {
    hasTable: snapshot !== undefined || server.kind === 'practice',
    // The public Overpass server mirrors the live map, and no other.
    overpassUrl: overpassUrl ?? (server.kind === 'live' ? DEFAULT_OVERPASS_URL : undefined),
    spareOverpassUrls: spares.length > 0 ? spares : undefined,
  };
}

/** Without a snapshot, the table is of `map` as it is when the file is first read. */
export function overviewFiles(
  pack: Pack,
  { snapshot, map }: OverviewOptions & { map?: PracticeMap },
): OutputFiles {
  const files: OutputFiles = new Map();
  if (!hasDevices(pack)) return files;

  const table = ({ elements, date }: Snapshot): string =>
    JSON.stringify(tableOf(describeDevices(mapObjectsOf(elements), buildVocabulary(pack)), date));
  if (snapshot) files.set(DEVICE_TABLE_FILE, () => table(snapshot));
  else if (map) files.set(DEVICE_TABLE_FILE, () => table(practiceSnapshot(map)));
  return files;
}
