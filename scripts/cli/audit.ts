import { statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { type ReportFormat, REPORTS } from '../audit/reports/index.js';
import { isAtLeast, SEVERITIES } from '../audit/severity.js';
import type { Severity } from '../tagging/index.js';
import { addInputOptions, type InputOptions, readInput } from './input.js';
import { chooseVocabulary, PACK_HELP } from './pack-choice.js';
import { formatFor, subjectOf } from './report-options.js';
import { asPbfRun, asShortRun } from './short-run.js';
import { colorsFor, deliverResult, EXIT, notice } from './terminal.js';

interface Options extends InputOptions {
  format?: ReportFormat;
  out?: string;
  pack?: string;
  failOn: Severity | 'never';
  minSeverity?: Severity;
  only?: string[];
  skip?: string[];
  editorUrl?: string;
}

const FORMATS = Object.keys(REPORTS) as ReportFormat[];

async function audit(files: string[], options: Options): Promise<void> {
  const { out, failOn, editorUrl } = options;
  if (editorUrl !== undefined) (await import('../support/http.js')).parseHttpUrl(editorUrl);
  const { auditFilter, auditLeanly, selectRules } = await import('../audit/audit.js');
  // Whatever else can be refused is refused before a long read.
  selectRules(options);
  const vocabulary = await chooseVocabulary(options.pack);

  const elements = await readInput(files, options, { filter: auditFilter(vocabulary) });
  const result = auditLeanly(elements, vocabulary, options);
  if (result.summary.objects === 0) {
    notice(`No object in the ${options.bbox ? 'box' : 'input'} has man_made=surveillance.`);
  }
  const report = await REPORTS[formatFor(FORMATS, options)]();
  const colors = out === undefined ? colorsFor(process.stdout) : undefined;
  const subject = subjectOf(files, options);
  await deliverResult(report(result, { subject, colors, editorUrl, onNotice: notice }), out);
  if (out !== undefined) notice(`Wrote ${out}.`);

  if (failOn !== 'never' && result.rules.some(({ severity }) => isAtLeast(severity, failOn))) {
    process.exitCode = EXIT.problemsFound;
  }
}

/** Even gzipped, this much input is audited in a second or two. */
const SHORT_BYTES = 2e6;

function isShort(files: string[]): boolean {
  try {
    return (
      files.length > 0 && files.reduce((sum, file) => sum + statSync(file).size, 0) < SHORT_BYTES
    );
  } catch {
    // Standard input has no size, and the reader explains any other failure.
    return false;
  }
}

const addIds = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(',').map((id) => id.trim()),
];

const EXAMPLES = `
Examples:
  id-surveillance audit city.osm.pbf
  id-surveillance audit --area Dearborn --out report.html
  id-surveillance audit devices.json --format maproulette --min-severity warning --out tasks.geojson`;

export function addAuditCommand(program: Command): void {
  const command = program
    .command('audit')
    .description('check mapped devices against the tagging rules')
    .addOption(
      new Option(
        '--format <format>',
        'the report (default: by the ending of --out, else text)',
      ).choices(FORMATS),
    )
    .option('--out <file>', 'write the report to this file instead of standard output')
    .addOption(
      new Option('--fail-on <level>', 'exit with 1 if a finding is at least this severe')
        .choices([...SEVERITIES, 'never'])
        .default('error'),
    )
    .addOption(
      new Option('--min-severity <level>', 'leave out less severe findings').choices(SEVERITIES),
    )
    .option('--only <rules>', 'check only these rules, separated by commas', addIds)
    .option('--skip <rules>', 'do not check these rules', addIds)
    .option('--pack <dir>', PACK_HELP)
    .option(
      '--editor-url <url>',
      "the iD that the HTML report links to (default: openstreetmap.org's); in this project's editor they open the Devices pane",
    );
  addInputOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((files: string[], options: Options) => {
      const work = (): Promise<void> => audit(files, options);
      if (isShort(files)) return asShortRun(work);
      return files.some((file) => file.endsWith('.pbf')) ? asPbfRun(work) : work();
    });
}
