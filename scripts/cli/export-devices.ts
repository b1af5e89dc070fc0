// What the targets of `export` that write mapped devices share: the filter, reading and counting.
import { InvalidArgumentError, type Command } from 'commander';
import type { Trait, Wanted } from '../export/device-filter.js';
import type { MappedDevice } from '../export/mapped-devices.js';
import { OSM_ATTRIBUTION } from '../osm/attribution.js';
import { counted, grouped } from '../support/words.js';
import type { Vocabulary } from '../tagging/index.js';
import { addInputOptions, readInput, type InputOptions } from './input.js';
import { chooseVocabulary, PACK_HELP } from './pack-choice.js';
import { notice, writeResult } from './terminal.js';

export interface DeviceOptions extends InputOptions, Wanted {
  pack?: string;
  out?: string;
}

interface ReadDevices {
  devices: MappedDevice[];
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
    "On such a node, only surveillance:operator is the device's.",
  ],
};

const some = (ids: string[]): string => `${grouped(ids.length)}, such as ${ids[0]}`;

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
  for (const line of adviceOn(filter, devices.length + unplaced.length)) notice(line);
  return { devices, vocabulary, date: files.length > 1 ? undefined : date };
}

/** Writes the result, and says how many devices it holds. */
export function writeDevices(
  text: string | Uint8Array,
  devices: MappedDevice[],
  noun: string,
  { out }: DeviceOptions,
): void {
  writeResult(text, out);
  const count = (test: (facing: MappedDevice['facing']) => boolean): number =>
    devices.filter(({ facing }) => test(facing)).length;
  const unreadable = count(({ status }) => status === 'unreadable');
  const untagged = count(({ status }) => status === 'untagged');
  const hosts = count((facing) => facing.status === 'known' && facing.mayBeHosts);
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
