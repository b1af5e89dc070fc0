// Plays a range of stories on Aachen, and prints the breaches and what the stories exercised.
//   npx tsx test/editor/upload/stories/run.ts 1-300 [--steps] [--requests]
// STORIES_CLI names another build's main.js. To use two cores, run two ranges at once.
import { parseArgs } from 'node:util';
import { aachen, openStage, report } from './stage.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { steps: { type: 'boolean' }, requests: { type: 'boolean' } },
});
const seeds = positionals.flatMap((range) => {
  const [first, last = first] = range.split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
});
if (seeds.length === 0) throw new Error('Name the seeds, such as 7 or 1-300.');

const stage = await openStage(await aachen());
const counts: Record<string, number> = {};
const failures: Record<string, number[]> = {};
const started = performance.now();
for (const seed of seeds) {
  try {
    const story = await stage.play(seed);
    const { journal, breaches } = story;
    const lines = values.requests ? journal.details : journal.steps;
    const shown = values.steps || values.requests ? lines : [];
    console.log(report(story, lines) || [`Story ${seed} is sound`, ...shown].join('\n  '));
    for (const [name, count] of Object.entries(journal.counts)) {
      counts[name] = (counts[name] ?? 0) + count;
    }
    for (const name of new Set(breaches.map(({ rule, kind }) => `rule ${rule}, ${kind}`))) {
      (failures[name] ??= []).push(seed);
    }
  } catch (error) {
    console.log(error);
    (failures['broke off'] ??= []).push(seed);
  }
}
const seconds = (performance.now() - started) / 1000 / seeds.length;
await stage.close();

console.log('\nExercised:');
for (const name of Object.keys(counts).sort()) console.log(`${counts[name]}`.padStart(6), name);
const failed = new Set(Object.values(failures).flat()).size;
console.log(`\n${seeds.length} stories, ${seconds.toFixed(1)} s each, ${failed} failed.`);
for (const name of Object.keys(failures).sort())
  console.log(`${name}: ${failures[name].join(' ')}`);
process.exitCode = Number(failed > 0);
