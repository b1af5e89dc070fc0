// The targets of `export` that write mapped devices.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { OSM_ATTRIBUTION } from '../osm/attribution.js';
import type { MappedDevice } from '../export/mapped-devices.js';
import { FLOCKHOPPER, zoneSettings, type ZoneSettings } from '../export/zone-settings.js';
import { UserError } from '../support/errors.js';
import { counted, grouped } from '../support/words.js';
import type { Vocabulary } from '../tagging/index.js';
import { ALPR } from '../tagging/tags.js';
import { addInputOptions, readInput, type InputOptions } from './input.js';
import { chooseVocabulary, PACK_HELP } from './pack-choice.js';
import { notice, writeResult } from './terminal.js';

interface MapOptions extends InputOptions {
  pack?: string;
  out?: string;
}

interface GeoJsonOptions extends MapOptions {
  cones?: boolean;
  distance: number;
  coneAngle: number;
}

interface KindOptions extends MapOptions {
  kind?: string[];
}

interface GraphHopperOptions extends KindOptions, Partial<ZoneSettings> {
  distance: number;
}

function between(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^[\d.e-]+$/i.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

const metres = between(5, 5000);
const priority = between(0, 1);

async function readDevices(
  files: string[],
  options: MapOptions,
  kinds?: string[],
): Promise<{ devices: MappedDevice[]; vocabulary: Vocabulary }> {
  const { mappedDevices } = await import('../export/mapped-devices.js');
  const vocabulary = await chooseVocabulary(options.pack);
  const { devices, unplaced, doubtful } = mappedDevices(
    await readInput(files, options),
    vocabulary,
    kinds,
  );
  if (unplaced.length > 0) {
    notice(`Left out for want of a position: ${grouped(unplaced.length)}, such as ${unplaced[0]}.`);
  }
  if (doubtful.length > 0) {
    notice(
      `Left out for want of a clear man_made or type: ${grouped(doubtful.length)}, such as ${doubtful[0]}. "audit" lists them.`,
    );
  }
  return { devices, vocabulary };
}

function write(
  text: string | Uint8Array,
  devices: MappedDevice[],
  noun: string,
  { out }: MapOptions,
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

async function geojson(files: string[], options: GeoJsonOptions): Promise<void> {
  const { devicesAsGeoJson } = await import('../export/geojson.js');
  const { cones, distance, coneAngle } = options;
  const { devices } = await readDevices(files, options);
  const text = await devicesAsGeoJson(devices, cones ? { distance, coneAngle } : undefined);
  write(text, devices, 'device', options);
}

async function kml(files: string[], options: KindOptions & { name: string }): Promise<void> {
  const { devicesAsKml } = await import('../export/kml.js');
  const { devices, vocabulary } = await readDevices(files, options, options.kind);
  write(devicesAsKml(devices, options.name, vocabulary), devices, 'device', options);
}

async function flockhopper(files: string[], options: MapOptions): Promise<void> {
  const { asFarAsReadable, flockHopperCameras } = await import('../export/flockhopper.js');
  const { devices: readers } = await readDevices(files, options, [ALPR]);
  const asRead = readers.map((reader) => ({ ...reader, facing: asFarAsReadable(reader.facing) }));
  write(`${JSON.stringify(flockHopperCameras(readers))}\n`, asRead, ALPR, options);
  if (readers.some(({ guessedType }) => guessedType)) {
    notice('warning: FlockHopper links by osmType, which is a guess where the input has none.');
  }
  if (readers.length === 0) notice('warning: FlockHopper refuses an empty camera file.');
}

async function graphhopper(files: string[], options: GraphHopperOptions): Promise<void> {
  const settings = zoneSettings(options);
  if (settings.penaltyDistance < settings.blockDistance) {
    throw new UserError(
      `The block zone (${settings.blockDistance} m) reaches beyond the penalty zone (${settings.penaltyDistance} m). Give a larger --penalty-distance.`,
    );
  }
  const { customModel } = await import('../export/graphhopper.js');
  const kinds = options.kind ?? [ALPR];
  const { devices } = await readDevices(files, options, kinds);
  const text = JSON.stringify(customModel(devices, settings));
  write(`${text}\n`, devices, options.kind ? 'device' : ALPR, options);
  if (devices.length === 0) {
    notice(
      `warning: the model avoids nothing, as no device${options.bbox ? ' in the box' : ''} is of the kind ${kinds.join(' or ')}. --kind names others.`,
    );
  }
}

function addTarget(parent: Command, name: string, description: string, example: string): Command {
  return addInputOptions(parent.command(name).description(description))
    .option('--pack <dir>', PACK_HELP)
    .option('--out <file>', 'write here instead of to standard output')
    .addHelpText('after', `\nExample:\n  id-surveillance export ${name} ${example}`);
}

const distanceOption = (): Option =>
  new Option('--distance <metres>', 'how far a device sees')
    .argParser(metres)
    .default(FLOCKHOPPER.distance);

const coneAngleOption = (): Option =>
  new Option('--cone-angle <degrees>', 'the width of the cone for a single bearing')
    .argParser(between(1, 360))
    .default(FLOCKHOPPER.coneAngle);

const kindOption = (help: string): Option =>
  new Option('--kind <kind>', help).argParser((kind, kinds: string[] = []) => [...kinds, kind]);

export function addMapExports(parent: Command): void {
  addTarget(
    parent,
    'geojson',
    'write devices as GeoJSON',
    'city.osm.pbf --cones --out city.geojson',
  )
    .option('--cones', 'add their fields of view as polygons')
    .addOption(distanceOption().implies({ cones: true }))
    .addOption(coneAngleOption().implies({ cones: true }))
    .action(geojson);

  addTarget(
    parent,
    'kml',
    'write devices as KML, for offline phone maps such as Organic Maps and OsmAnd',
    'city.osm.pbf --out city.kml',
  )
    .addOption(kindOption('only this surveillance:type; may be repeated (default: all)'))
    .option('--name <text>', 'what the app calls the list', 'Surveillance devices')
    .action(kml);

  addTarget(
    parent,
    'flockhopper',
    "write plate readers as FlockHopper's camera file",
    'us.osm.pbf --out cameras-us.json',
  ).action(flockhopper);

  const { blockFactor, blockPriority, penaltyFactor, penaltyPriority, setback } = FLOCKHOPPER;
  addTarget(
    parent,
    'graphhopper',
    'write a GraphHopper custom model that avoids plate readers',
    'us.osm.pbf --bbox=-83.29,42.27,-83.14,42.36 --out model.json',
  )
    .addOption(kindOption(`avoid this surveillance:type; may be repeated (default: ${ALPR})`))
    .addOption(distanceOption())
    .option(
      '--block-distance <metres>',
      `the inner zone (default: ${blockFactor} × distance)`,
      metres,
    )
    .option(
      '--block-priority <factor>',
      'the factor for roads that touch it; 0 closes them',
      priority,
      blockPriority,
    )
    .option(
      '--penalty-distance <metres>',
      `the outer zone (default: ${penaltyFactor} × distance)`,
      metres,
    )
    .option(
      '--penalty-priority <factor>',
      'the factor for roads that touch only that',
      priority,
      penaltyPriority,
    )
    .addOption(coneAngleOption())
    .option(
      '--setback <metres>',
      "how far behind the device a cone's apex is",
      between(0, 5000),
      setback,
    )
    .action(graphhopper);
}
