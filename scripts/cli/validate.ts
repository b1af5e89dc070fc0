import { Option, type Command } from 'commander';
import { choosePackOrAsk, PACK_HELP, STANDALONE_HELP } from './pack-choice.js';
import { colorsFor, EXIT, notice, writeResult } from './terminal.js';

interface Options {
  standalone?: boolean;
  strict?: boolean;
  format: 'text' | 'json' | 'github';
}

async function validate(
  given: string | undefined,
  { standalone, strict, format }: Options,
): Promise<void> {
  const { compilePack } = await import('../pack/load.js');
  const { problemsAsAnnotations, problemsAsText, summarize } = await import('./problems.js');
  // A folder that was given is named in the summary.
  const dir = given ?? (await choosePackOrAsk('validate'));
  const { pack, problems } = await compilePack(dir, { standalone });

  if (format === 'json') writeResult(`${JSON.stringify({ problems }, null, 2)}\n`);
  else if (format === 'github') writeResult(problemsAsAnnotations(problems, dir));
  else writeResult(problemsAsText(problems, dir, colorsFor(process.stdout)));
  notice(`${dir}: ${summarize(problems)}`);
  if (!pack || (strict && problems.length > 0)) process.exitCode = EXIT.problemsFound;
}

export function addValidateCommand(program: Command): void {
  program
    .command('validate')
    .description('check a pack and report every mistake in it')
    .argument('[dir]', PACK_HELP)
    .option('--standalone', STANDALONE_HELP)
    .option('--strict', 'fail on warnings too')
    .addOption(
      new Option('--format <format>', 'how to print problems')
        .choices(['text', 'json', 'github'])
        .default('text'),
    )
    .addHelpText('after', '\nExample:\n  id-surveillance validate my-pack --strict')
    .action(validate);
}
