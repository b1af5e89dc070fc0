// The work of `changes`, apart from its options so that other commands do not load it.
import path from 'node:path';
import type { Comparison } from '../audit/changes/change.js';
import { compareElements } from '../audit/changes/compare.js';
import { oneSidedKeys } from '../audit/changes/one-sided-keys.js';
import {
  readDatedSides,
  type SideOptions,
  type Sides,
  sidesInBox,
} from '../audit/changes/read-sides.js';
import { CHANGES_REPORTS, type ChangesFormat } from '../audit/changes/reports/index.js';
import type { Run } from '../audit/changes/state/advance.js';
import { daysBetween, keysInWords } from '../audit/changes/wording.js';
import { isAtLeast } from '../audit/severity.js';
import { overpassSource, parseBbox } from '../osm/index.js';
import { parseArea } from '../osm/overpass/area.js';
import type { IdSets } from '../osm/reader.js';
import { fileSource } from '../osm/source.js';
import { cacheDirFor } from '../support/cache-dir.js';
import { UserError } from '../support/errors.js';
import { writeFileWhole } from '../support/output-files.js';
import { counted } from '../support/words.js';
import type { Vocabulary } from '../tagging/index.js';
import type { ChangesOptions } from './changes.js';
import { inputSources, refuseToOverwriteInput } from './input.js';
import { chooseVocabulary } from './pack-choice.js';
import { progressBar } from './progress.js';
import { formatFor, subjectOf } from './report-options.js';
import { colorsFor, deliverResult, EXIT, notice } from './terminal.js';

type Outcome = Pick<Run, 'sides' | 'dates' | 'comparison'> & Partial<Run>;
type Means = Required<SideOptions> & { vocabulary: Vocabulary };

function checkArguments(files: string[], { state, out, area, trustInput }: ChangesOptions): void {
  if (out !== undefined) refuseToOverwriteInput(files, out);
  if (files.filter((file) => file === '-').length > 1)
    throw new UserError('Only one input can be standard input.');
  if (state === undefined) {
    if (area !== undefined || trustInput) {
      throw new UserError(
        `${trustInput ? '--trust-input' : '--area'} goes with --state FILE, which keeps the last run's data.`,
      );
    }
    if (files.length < 2)
      throw new UserError('Name two files, BEFORE and AFTER, or give --state FILE.');
  } else if (state === '' || state === '-') {
    throw new UserError('--state needs the name of a file.');
  } else if ([...files, out ?? '-'].some((file) => path.resolve(file) === path.resolve(state))) {
    throw new UserError(
      `--state needs a file of its own, but ${state} is also the input or --out.`,
    );
  }
}

async function compareFiles(
  files: string[],
  options: ChangesOptions,
  means: Means,
): Promise<Outcome> {
  const bbox = options.bbox === undefined ? undefined : parseBbox(options.bbox);
  const [before = '-', ...after] = files.map(fileSource);
  const { sides: whole, dates } = await readDatedSides(before, after, means);
  const days = daysBetween(dates);
  if (days !== undefined && days < 0) {
    means.onNotice(`${files[0]} is the later of the two, so the changes read backwards.`);
  }
  const sides = bbox ? sidesInBox(whole, bbox) : whole;
  const comparison = compareElements(sides.before, sides.after, means.vocabulary, {
    ...sides,
    days,
  });
  return { sides, dates, comparison };
}

async function compareWithState(
  state: string,
  files: string[],
  options: ChangesOptions,
  means: Means,
): Promise<Outcome> {
  const { area, bbox, overpassUrl: url, overpassTimeout: timeoutSeconds, trustInput } = options;
  const { onNotice } = means;
  const inputs = await inputSources(files, options, { onNotice });
  const coverage = {
    area: area === undefined ? undefined : parseArea(area),
    bbox: bbox === undefined ? undefined : parseBbox(bbox),
  };
  // The cache also holds each server's wish for a pause.
  const asking = { url, onNotice, cacheDir: cacheDirFor('overpass'), refresh: true };
  const askFor = inputs.some((input) => typeof input !== 'string')
    ? (ids: IdSets) => overpassSource({ tags: [], ids, timeoutSeconds }, asking)
    : undefined;
  const { advanceState } = await import('../audit/changes/state/advance.js');
  return advanceState(state, inputs, { ...means, coverage, askFor, trustInput });
}

async function compare(
  files: string[],
  options: ChangesOptions,
  vocabulary: Vocabulary,
): Promise<Outcome> {
  const bar = progressBar();
  const means: Means = {
    vocabulary,
    onProgress: ({ activity, bytes, total }) => bar.update(activity, bytes, total),
    onNotice: bar.notice,
  };
  try {
    if (options.state === undefined) return await compareFiles(files, options, means);
    // A kept reply would hide the last few minutes, and then be stored as the state.
    return await compareWithState(options.state, files, { ...options, refresh: true }, means);
  } finally {
    bar.stop();
  }
}

/** Says where the input may hold less than the user thinks. */
function noteGaps({ summary, changes }: Comparison, sides: Sides, { bbox }: ChangesOptions): void {
  if (summary.devicesBefore + summary.devicesAfter === 0) {
    notice(`No object in the ${bbox ? 'box' : 'input'} has man_made=surveillance.`);
  }
  const lacking = {
    later: oneSidedKeys(changes, 'before', sides.after),
    earlier: oneSidedKeys(changes, 'after', sides.before),
  };
  for (const [side, keys] of Object.entries(lacking).filter(([, { length }]) => length > 0)) {
    notice(
      `No ${side} object has ${keysInWords(keys)}. If that file only leaves out such keys, devices count as retagged that are not.`,
    );
  }
}

function fails({ alerts, changes }: Comparison, { failOn }: ChangesOptions): boolean {
  if (failOn === 'never') return false;
  if (alerts.length > 0 || failOn === 'alert' || failOn === 'alerts') return alerts.length > 0;
  return changes.some(({ findings }) =>
    findings.some(({ severity }) => isAtLeast(severity, failOn)),
  );
}

export async function runChanges(files: string[], options: ChangesOptions): Promise<void> {
  const { state, out, editorUrl, area, bbox } = options;
  checkArguments(files, options);
  if (editorUrl !== undefined) (await import('../support/http.js')).parseHttpUrl(editorUrl);
  const vocabulary = await chooseVocabulary(options.pack);

  const { sides, dates, comparison, isFirst, nextState } = await compare(
    files,
    options,
    vocabulary,
  );
  noteGaps(comparison, sides, options);
  const formats = Object.keys(CHANGES_REPORTS) as ChangesFormat[];
  const report = await CHANGES_REPORTS[formatFor(formats, options)]();
  const context = {
    ...{ dates, editorUrl, vocabulary, after: sides.after },
    subject: subjectOf(files, options),
    place: (area ?? bbox) && subjectOf([], options),
    colors: out === undefined ? colorsFor(process.stdout) : undefined,
  };
  if (fails(comparison, options)) process.exitCode = EXIT.problemsFound;
  const text = report(comparison, context);
  const wasRead = await deliverResult(typeof text === 'string' ? [text] : text, out);
  if (out !== undefined) notice(`Wrote ${out}.`);

  // The state never runs ahead of the report.
  if (state !== undefined && !wasRead) {
    notice(`The report was not read to its end, so ${state} is left as it was.`);
  } else if (state !== undefined && nextState) {
    writeFileWhole(state, nextState);
    const stored = `Stored ${counted(comparison.summary.devicesAfter, 'device')} in ${state}.`;
    notice(
      isFirst
        ? `${stored} This is the first run, so the next has something to compare with.`
        : stored,
    );
  }
}
