// What the targets of `export` that write mapped devices share: the filter, reading and counting.
import { InvalidArgumentError, type Command } from 'commander';
import type { Trait, Wanted } from '../export/device-filter.js';
import type { DeviceList, Facing } from '../export/mapped-devices.js';
import { OSM_ATTRIBUTION } from '../osm/attribution.js';
import { elementId, type OsmElement } from '../osm/element.js';
import { counted, grouped } from '../support/words.js';
import type { Vocabulary } from '../tagging/index.js';
import { addInputOptions, readInput, type InputOptions } from './input.js';
import { chooseVocabulary, PACK_HELP } from './pack-choice.js';
import { deliverResult, notice } from './terminal.js';

export interface DeviceOptions extends InputOptions, Wanted {
  pack?: string;
  out?: string;
}

interface ReadDevices {
  devices: DeviceList;
  vocabulary: Vocabulary;
  /** When the data was taken from the map, if there is one input and it says so. */
  date?: string;
}

const oneMore = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function oneMoreName(name: string, earlier?: string[]): string[] {
  // Mostly a shell variable that was never set.
  if (name.trim() === '') throw new InvalidArgumentError('Give a name.');
  return oneMore(name, earlier);
}

/** Adds `[files...]` and the options in `DeviceOptions`. */
export function addDeviceOptions(command: Command, usualKinds: string): Command {
  return addInputOptions(command)
    .option('--pack <dir>', PACK_HELP)
    .option('--out <file>', 'write here instead of to standard output')
    .option(
      '--kind <kind>',
      `only this surveillance:type; may be repeated (default: ${usualKinds})`,
      oneMore,
    )
    .option(
      '--maker <name>',
      'only this maker, in any spelling that the pack knows; may be repeated',
      oneMoreName,
    )
    .option('--operator <name>', 'only this operator; may be repeated', oneMoreName);
}

const DOUBTS: Record<Trait, [why: string, advice: string]> = {
  kind: ['for want of a clear man_made or type', '"audit" lists them.'],
  maker: ['for want of a clear maker', '"audit" lists them.'],
  operator: [
    'because the operator may be that of a lamp or the like on the same node',
    "On such a node, only surveillance:operator is the device's. " +
      'Without --operator, "export geojson" has them all, with operator among their tags.',
  ],
};

const MOST_NAMED = 10;

const some = (elements: OsmElement[]): string =>
  `${grouped(elements.length)}, such as ${elements.slice(0, MOST_NAMED).map(elementId).join(', ')}`;

/** The devices that `options` ask for. It says what was left out, and what matched nothing. */
export async function readDevices(files: string[], options: DeviceOptions): Promise<ReadDevices> {
  const { mappedDevices } = await import('../export/mapped-devices.js');
  const { DeviceFilter, TRAITS } = await import('../export/device-filter.js');
  const { adviceOn } = await import('../export/filter-advice.js');
  const vocabulary = await chooseVocabulary(options.pack);
  let date: string | undefined;
  const elements = await readInput(files, options, { onDate: (stated) => (date = stated) });
  const filter = new DeviceFilter(options, vocabulary);
  const { devices, unplaced, doubtful } = mappedDevices(elements, vocabulary, filter);
  if (unplaced.length > 0) notice(`Left out for want of a position: ${some(unplaced)}.`);
  for (const trait of TRAITS) {
    const [why, advice] = DOUBTS[trait];
    if (doubtful[trait].length > 0) notice(`Left out ${why}: ${some(doubtful[trait])}. ${advice}`);
  }
  const mayMatch = [devices, unplaced, ...Object.values(doubtful)].some(({ length }) => length > 0);
  for (const line of adviceOn(filter, mayMatch)) notice(line);
  return { devices, vocabulary, date: files.length > 1 ? undefined : date };
}

/** Writes the result, and says how many devices it holds. */
export async function writeDevices(
  pieces: Iterable<string>,
  devices: DeviceList,
  noun: string,
  { out }: DeviceOptions,
  asWritten = (facing: Facing): Facing => facing,
): Promise<void> {
  if (!(await deliverResult(pieces, out))) return;
  let [unreadable, untagged, hosts] = [0, 0, 0];
  for (const device of devices) {
    const facing = asWritten(device.facing);
    if (facing.status === 'unreadable') unreadable++;
    else if (facing.status === 'untagged') untagged++;
    else if (facing.mayBeHosts) hosts++;
  }
  notice(
    `Exported ${counted(devices.length, noun)}: ` +
      `${grouped(unreadable)} with a direction that could not be read, ${grouped(untagged)} with none.`,
  );
  if (hosts > 0) {
    notice(
      `Directions that may be those of a lamp or the like on the same node: ${grouped(hosts)}.`,
    );
  }
  if (devices.length > 0) notice(`Data ${OSM_ATTRIBUTION}`);
}
