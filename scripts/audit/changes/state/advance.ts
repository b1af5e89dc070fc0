// One run of a daily job: from the stored state and an input to a comparison and the next state.
import { isInBbox } from '../../../osm/bbox.js';
import { DEVICE_OR_FORMER_FILTER } from '../../../osm/devices.js';
import { elementId, type OsmElement } from '../../../osm/element.js';
import type { About } from '../../../osm/reader.js';
import type { Source } from '../../../osm/source.js';
import { UserError } from '../../../support/errors.js';
import { printable } from '../../../support/printable.js';
import type { Vocabulary } from '../../../tagging/index.js';
import type { Comparison } from '../change.js';
import { compareElements, compareWithReasons } from '../compare.js';
import { isOnMap, readSequel, readSnapshot, type Sides, sidesInBox } from '../read-sides.js';
import { reconcileTables } from '../tables.js';
import { type Dates, daysBetween } from '../wording.js';
import { addUp } from './add-up.js';
import { type Coverage, readState, type StateFacts, stateBytes } from './file.js';
import { checkSequel, type SequelOptions } from './sequel.js';

export interface RunOptions extends SequelOptions {
  coverage: Coverage;
  vocabulary: Vocabulary;
}

export interface Run {
  /** On the first run, both sides are the input. */
  sides: Sides;
  dates: Dates;
  comparison: Comparison;
  isFirst: boolean;
  /** What is to replace the state once the report is written. */
  nextState: Buffer;
}

function inWords({ area, bbox }: Coverage): string {
  const parts = [
    area && `--area ${'name' in area ? `"${printable(area.name)}"` : elementId(area)}`,
    bbox && `--bbox ${[bbox.west, bbox.south, bbox.east, bbox.north].join()}`,
  ];
  return parts.filter(Boolean).join(' ') || 'a whole file';
}

const dateOfRun = ({ date }: About): string => date ?? new Date().toISOString();

/** An osmChange file gives all tags of what it edits, and the other devices stay as the table had them. */
function tableAfterEdits(
  { table, editedIds = [] }: StateFacts,
  { before, after }: Sides,
): StateFacts {
  if (!table) return {};
  const unedited = new Set(before);
  const edited = after.filter((element) => !unedited.has(element)).map(elementId);
  return { table, editedIds: [...new Set([...editedIds, ...edited])] };
}

/** Reads the state in `file` and the input. It writes nothing, and throws if the input cannot follow the state. */
export async function advanceState(
  file: string,
  inputs: readonly (string | Source)[],
  options: RunOptions,
): Promise<Run> {
  const { coverage, askFor, vocabulary } = options;
  const state = await readState(file, options);
  if (state && inWords(state) !== inWords(coverage)) {
    throw new UserError(
      `${file} is the state of ${inWords(state)}, and this run is for ${inWords(coverage)}. Keep one state file for each area.`,
    );
  }
  // The server has kept to the box already, and by more than the centres of ways.
  const bbox = askFor ? undefined : coverage.bbox;
  const isCovered = (element: OsmElement): boolean => !bbox || isInBbox(element, bbox);
  const bytesFor = (elements: OsmElement[], facts: StateFacts, date?: string): Promise<Buffer> =>
    stateBytes(
      elements.filter(
        (element) => isCovered(element) && DEVICE_OR_FORMER_FILTER.test(element.tags),
      ),
      { ...coverage, newestDate: date ?? state?.newestDate, ...facts },
      date,
    );

  if (!state) {
    const [input, ...more] = inputs;
    if (input === undefined || more.length > 0)
      throw new UserError(`There is no ${file} yet, so give one snapshot to begin with.`);
    const { reading, store } = await readSnapshot(input, options);
    const all = store.elements.filter((element) => isOnMap(element) && isCovered(element));
    const { date } = reading.about;
    return {
      sides: { before: all, after: all, deleted: [] },
      dates: { after: date },
      comparison: compareElements(all, all, vocabulary),
      isFirst: true,
      nextState: await bytesFor(
        all,
        { lastRun: dateOfRun(reading.about), table: reading.about.table },
        date,
      ),
    };
  }
  const { about, ...whole } = await readSequel(state.snapshot, inputs, options);
  const given = bbox ? sidesInBox(whole, bbox) : whole;
  // An osmChange file says what was deleted, and nothing else is.
  const checked = about.isChangeFile
    ? given
    : await checkSequel(file, state, given, about, options);
  const tables = { before: state.table, after: about.table, wholeIds: new Set(state.editedIds) };
  const sides = reconcileTables(checked, tables, options);
  const dates = { before: state.snapshot.reading.about.date, after: about.date };
  const { before, after, table } = sides;
  const today = compareWithReasons(before, after, vocabulary, {
    ...sides,
    days: daysBetween(dates),
  });
  const lastRun = dateOfRun(about);
  const since = state.lastRun ?? dates.before ?? lastRun;
  const { comparison, history } = addUp(
    { ...today, after, table, since, date: lastRun },
    state.history ?? [],
    options,
  );
  const facts = {
    lastRun,
    history,
    ...(about.isChangeFile ? tableAfterEdits(state, given) : { table }),
  };
  const nextState = await bytesFor(given.after, facts, about.date);
  return { sides, dates, comparison, isFirst: false, nextState };
}
