import { Option, type Command } from 'commander';
import { choosePackOrAsk, PACK_HELP, STANDALONE_HELP } from './pack-choice.js';
import { colorsFor, EXIT, notice, writeResult } from './terminal.js';

interface Options {
  out: string;
  standalone?: boolean;
  merged?: boolean;
  schema: '6' | '7';
  listChanges?: boolean;
}

async function build(
  given: string | undefined,
  { out, standalone, merged, schema, listChanges: wantsList }: Options,
): Promise<void> {
  const { compileOverBase } = await import('../pack/load.js');
  const { problemsAsText, summarize } = await import('./problems.js');
  const { listChanges, summarizeChanges } = await import('./base-changes.js');
  const { buildPack } = await import('../build-pack.js');
  // A folder that was given is named in the summary.
  const dir = given ?? (await choosePackOrAsk('build', out));
  const { pack, problems, compare } = await compileOverBase(dir, {
    standalone,
    isWrittenAlone: !merged,
  });

  process.stderr.write(problemsAsText(problems, dir, colorsFor(process.stderr)));
  if (!pack || !compare) {
    notice(`${dir}: ${summarize(problems)}. Nothing was written.`);
    process.exitCode = EXIT.problemsFound;
    return;
  }
  const written = buildPack(pack, { out, merged, schema: schema === '6' ? 6 : 7 });
  const changes = compare();
  if (wantsList) writeResult(listChanges(changes));
  notice(summarizeChanges(changes, standalone));
  notice(`${dir}: ${summarize(problems)}. Wrote ${written.length} files to ${out}.`);
}

export function addBuildCommand(program: Command): void {
  program
    .command('build')
    .description('compile a pack to the files that iD and taginfo load')
    .argument('[dir]', PACK_HELP)
    .option('--out <folder>', 'where to write', 'dist')
    .option('--standalone', STANDALONE_HELP)
    .addOption(
      new Option('--merged', 'write stock schema plus pack, for ID_PRESETS_CDN_URL').conflicts(
        'standalone',
      ),
    )
    .addOption(
      new Option('--schema <version>', 'the format: 6 for iD 2.30 to 2.40 and Rapid 2.5')
        .choices(['6', '7'])
        .default('7'),
    )
    .option('--list-changes', 'print what the pack adds to, changes in and removes from its base')
    .addHelpText(
      'after',
      '\nExamples:\n  id-surveillance build my-pack --out built\n  id-surveillance build --merged --out merged\n  id-surveillance build --merged --schema 6 --out for-older-editors',
    )
    .action(build);
}
