import fs from 'node:fs';
import path from 'node:path';
import { packagePath } from '../../scripts/support/paths.js';

/** A file of the real data, which is other people's and so lives outside the repository. */
export function sharedPath(...parts: string[]) {
  const file = path.resolve(process.env.SHARED_DIR ?? packagePath('../shared'), ...parts);
  if (!fs.existsSync(file)) {
    throw new Error(
      `${file} is missing. Put the real data in ../shared, or name it in SHARED_DIR.`,
    );
  }
  return file;
}

/** The files of map data, each with its number of devices. */
export const DEVICES_BY_FILE = Object.entries({
  'us-alpr-2025-10.json.gz': 34_855,
  'delaware-2025-10.geojson': 98,
  'dearborn-2025-12.geojson': 77,
  'switzerland-2023-06.json': 2144,
  'france-2015-01.osm.gz': 4488,
  'virginia-tech-2012-09.osm': 98,
  'aachen-2021-08.osm.pbf': 172,
});
