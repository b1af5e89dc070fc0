// The world's devices in a small heap. A run that does not fit aborts, and so fails the benchmark.
import path from 'node:path';
import { worldAs } from './audit-inputs.js';
import { benchFolder, measureOnce, ours, reportTarget } from './measure.js';

const HEAP = '--max-old-space-size=256';

function audit(name: string, ...args: string[]) {
  const run = ours('audit', ...args);
  const { seconds, megabytes } = measureOnce({
    ...run,
    command: run.command.toSpliced(1, 0, HEAP),
  });
  console.log(`  ${name.padEnd(28)} ${seconds.toFixed(2)} s  ${megabytes.toFixed(0)} MB`);
  return megabytes;
}

export default function benchmark() {
  console.log(`348,550 devices under ${HEAP}`);
  const out = path.join(benchFolder('audit'), 'report');
  const peaks = [
    ...['text', 'csv', 'json', 'maproulette', 'html'].map((format) =>
      audit(`JSON to ${format}`, worldAs('json'), '--format', format, '--out', out),
    ),
    ...(['osm', 'osm.pbf', 'geojson', 'csv'] as const).map((extension) =>
      audit(`.${extension} to json`, worldAs(extension), '--format', 'json'),
    ),
  ];
  reportTarget('highest peak memory in MB', Math.max(...peaks), 450);
}
