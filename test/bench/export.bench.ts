// The map exports against the audit, on the US file; and the GraphHopper model for one city.
import fs from 'node:fs';
import path from 'node:path';
import { sharedPath } from '../helpers/shared.js';
import { benchFolder, ours, reportTarget, sideBySide } from './measure.js';

const DEARBORN = '-83.29,42.27,-83.14,42.36';
const HOUSTON = '-95.79,29.52,-95.01,30.11';

export default function exportBench() {
  const us = sharedPath('osm/us-alpr-2025-10.json.gz');
  const out = (name: string) => path.join(benchFolder('export'), name);
  const exporting = (name: string, ...args: string[]) =>
    ours('export', ...args, us, '--out', out(name));

  const { audit, ...exports } = sideBySide({
    audit: ours('audit', us, '--out', out('audit.txt')),
    geojson: exporting('devices.geojson', 'geojson'),
    'geojson --cones': exporting('cones.geojson', 'geojson', '--cones'),
    flockhopper: exporting('cameras.json', 'flockhopper'),
  });
  for (const [name, { seconds }] of Object.entries(exports)) {
    reportTarget(`${name} / audit`, seconds / audit.seconds, 2);
  }

  for (const [city, bbox] of Object.entries({ Dearborn: DEARBORN, Houston: HOUSTON })) {
    sideBySide({ [`graphhopper, ${city}`]: exporting(city, 'graphhopper', `--bbox=${bbox}`) }, 3);
    console.log(`    the model has ${fs.statSync(out(city)).size.toLocaleString('en')} bytes`);
  }
}
