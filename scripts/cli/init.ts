import path from 'node:path';
import type { Command } from 'commander';
import { counted, grouped } from '../support/words.js';
import { colorsFor, EXIT, notice } from './terminal.js';

function tellNextCommands(dir: string, standalone = false): void {
  const name = dir.startsWith('-') ? `./${dir}` : dir;
  const isPlain = /^[\p{L}\d_./:@+-]+$/u.test(name);
  const quoted = process.platform === 'win32' ? `"${name}"` : `'${name.replaceAll("'", "'\\''")}'`;
  const pack = `${isPlain ? name : quoted}${standalone ? ' --standalone' : ''}`;
  notice('\nNext:');
  for (const command of [`validate ${pack}`, `serve ${pack}`, `build ${pack} --out built`])
    notice(`  id-surveillance ${command}`);
}

async function startExample(dir: string): Promise<void> {
  const { exampleFiles } = await import('../init/example.js');
  const { writeNewPack } = await import('../init/source-files.js');
  const files = exampleFiles();
  writeNewPack(dir, files);
  notice([`Wrote an example pack to ${dir}:`, ...files.keys()].join('\n  '));
  tellNextCommands(dir);
}

async function convert(dir: string, from: string): Promise<void> {
  const { sourcesFromBuilt } = await import('../init/from-built.js');
  const { notesInBrief, NOTES_FILE } = await import('../init/notes.js');
  const { refuseToMix, writeNewPack } = await import('../init/source-files.js');
  const { problemsAsText, summarize } = await import('./problems.js');
  // Before the work, which can take a while.
  refuseToMix(dir);
  const name = path.basename(path.resolve(dir)) || 'Presets';
  const { files, standalone, counts, notes, problems } = await sourcesFromBuilt(from, name);
  writeNewPack(dir, files);

  for (const note of notesInBrief(notes)) notice(note);
  if (notes.size > 0) notice(`${path.join(dir, NOTES_FILE)} has these lists in full.\n`);
  const errors = problems.filter(({ severity }) => severity === 'error');
  process.stderr.write(problemsAsText(errors, dir, colorsFor(process.stderr)));
  const categories = `${grouped(counts.categories)} ${counts.categories === 1 ? 'category' : 'categories'}`;
  notice(
    `Read ${counted(counts.presets, 'preset')}, ${counted(counts.fields, 'field')}, ${categories} and ${counted(counts.translations, 'translation')} from ${from}.`,
  );
  notice(`Wrote ${counted(files.size, 'file')} to ${dir}: ${summarize(problems)}.`);
  notice(
    standalone
      ? 'The pack replaces the stock schema, so each command needs --standalone.'
      : 'The pack lies over the stock schema.',
  );
  if (errors.length > 0) {
    notice('It builds once you have mended the errors, so it was not compared with the input.');
    process.exitCode = EXIT.problemsFound;
  }
  tellNextCommands(dir, standalone);
}

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('start a pack: a small example, or the sources of one that is already built')
    .argument('<dir>', 'the folder of the new pack; no file in it is overwritten')
    .option('--from <file>', 'a classic bundle, as JSON or a script, or a folder of built files')
    .addHelpText(
      'after',
      '\nExamples:\n  id-surveillance init my-pack\n  id-surveillance init my-pack --from presets.js\n  id-surveillance init my-pack --from old-site/dist',
    )
    .action((dir: string, { from }: { from?: string }) =>
      from === undefined ? startExample(dir) : convert(dir, from),
    );
}
