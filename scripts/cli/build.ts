import { Option, type Command } from 'commander';
import { colorsFor, EXIT, notice } from './terminal.js';

interface Options {
  out: string;
  standalone?: boolean;
  merged?: boolean;
}

async function build(
  given: string | undefined,
  { out, standalone, merged }: Options,
): Promise<void> {
  const { compilePack, findPackDir } = await import('../pack/load.js');
  const { problemsAsText, summarize } = await import('./problems.js');
  const { buildPack } = await import('../build-pack.js');
  const dir = findPackDir(given);
  const { pack, problems } = await compilePack(dir, { standalone });

  process.stderr.write(problemsAsText(problems, dir, colorsFor(process.stderr)));
  if (!pack) {
    notice(`${dir}: ${summarize(problems)}. Nothing was written.`);
    process.exitCode = EXIT.problemsFound;
    return;
  }
  const written = buildPack(pack, { out, merged });
  notice(`${dir}: ${summarize(problems)}. Wrote ${written.length} files to ${out}.`);
}

export function addBuildCommand(program: Command): void {
  program
    .command('build')
    .description('compile a pack to the files that iD and taginfo load')
    .argument('[dir]', 'data folder (default: ./data if it holds presets, else the bundled pack)')
    .option('--out <folder>', 'where to write', 'dist')
    .option('--standalone', "the pack replaces iD's stock schema instead of extending it")
    .addOption(
      new Option('--merged', 'write stock schema plus pack, for ID_PRESETS_CDN_URL').conflicts(
        'standalone',
      ),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  id-surveillance build my-pack --out built\n  id-surveillance build --merged --out merged',
    )
    .action(build);
}
