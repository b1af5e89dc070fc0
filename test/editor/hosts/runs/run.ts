// Plays a range of seeds on the real sites, and prints the breaches and what was exercised.
//   npx tsx test/editor/hosts/runs/run.ts 1-10 [--agree] [--made-up] [--cli other/build/cli/main.js]
import { parseArgs } from 'node:util';
import { Random } from '../../upload/stories/random.js';
import { play } from './play.js';
import { aachenSites, madeUpSites, worldSites } from './sites.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { agree: { type: 'boolean' }, 'made-up': { type: 'boolean' }, cli: { type: 'string' } },
});
const [first, last = first] = (positionals[0] ?? '1').split('-').map(Number);
const real = values['made-up'] ? undefined : await Promise.all([aachenSites(), worldSites()]);

for (let seed = first; seed <= last; seed++) {
  const random = new Random(String(seed));
  const sites = real ? [...real[0](random), ...real[1](random, 20)] : madeUpSites();
  const started = performance.now();
  const { reports, counts } = await play(sites, {
    random,
    length: 5,
    mayAgree: values.agree,
    cli: values.cli,
  });
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log([...reports, JSON.stringify(counts)].join('\n'));
  console.log(`Seed ${seed}: ${reports.length} of ${sites.length} sites failed, in ${seconds} s.`);
  if (reports.length > 0) process.exitCode = 1;
}
