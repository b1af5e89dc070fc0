// Runs every *.bench.ts beside this file, or those named: npm run bench -- build audit
import { readdirSync } from 'node:fs';
import os from 'node:os';

const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => file.replace('.bench.ts', ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = wanted.filter((name) => !all.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark named ${unknown.join(', ')}. There are: ${all.join(', ')}.`);
  process.exit(2);
}

console.log(
  `${os.availableParallelism()} cores, ${os.cpus()[0]?.model}, Node.js ${process.version}`,
);
for (const name of wanted) {
  console.log(`\n== ${name}`);
  await (await import(`./${name}.bench.ts`)).default();
}
