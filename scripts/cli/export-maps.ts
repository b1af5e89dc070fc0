// The targets of `export` that write mapped devices.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ConeSettings, ConesOf } from '../export/geometry/cones.js';
import type { DeviceList } from '../export/mapped-devices.js';
import { FLOCKHOPPER, zoneSettings, type ZoneSettings } from '../export/zone-settings.js';
import { UserError } from '../support/errors.js';
import { requireHeap } from '../support/heap.js';
import { counted } from '../support/words.js';
import { ALPR } from '../tagging/tags.js';
import {
  addDeviceOptions,
  readDevices,
  writeDevices,
  type DeviceOptions,
} from './export-devices.js';
import { subjectOf } from './report-options.js';
import { notice } from './terminal.js';

interface ConeOptions extends DeviceOptions, ConeSettings {
  cones?: boolean;
}

interface GraphHopperOptions extends DeviceOptions, Partial<ZoneSettings> {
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

async function conesIn(options: ConeOptions, devices: DeviceList): Promise<ConesOf | undefined> {
  const { cones, distance, coneAngle } = options;
  if (!cones) return undefined;
  return (await import('../export/geometry/cones.js')).conesFor(devices, { distance, coneAngle });
}

/** For the routers, which are about plate readers unless other kinds are named. */
const readersUnlessNamed = (options: DeviceOptions): DeviceOptions => ({
  kind: [ALPR],
  ...options,
});

async function geojson(files: string[], options: ConeOptions): Promise<void> {
  const { devicesAsGeoJson } = await import('../export/geojson.js');
  const { devices, date } = await readDevices(files, options);
  const pieces = devicesAsGeoJson(devices, await conesIn(options, devices), date);
  await writeDevices(pieces, devices, 'device', options);
}

async function kml(files: string[], options: ConeOptions & { name: string }): Promise<void> {
  const { devicesAsKml } = await import('../export/kml.js');
  const { devices, vocabulary } = await readDevices(files, options);
  const pieces = devicesAsKml(devices, options.name, vocabulary, await conesIn(options, devices));
  await writeDevices(pieces, devices, 'device', options);
}

async function flockhopper(files: string[], options: DeviceOptions): Promise<void> {
  const { asFarAsReadable, flockHopperFile } = await import('../export/flockhopper.js');
  const { devices } = await readDevices(files, readersUnlessNamed(options));
  const noun = options.kind ? 'device' : ALPR;
  await writeDevices(flockHopperFile(devices), devices, noun, options, asFarAsReadable);
  if (devices.elements.some(({ guessedType }) => guessedType)) {
    notice('warning: FlockHopper links by osmType, which is a guess where the input has none.');
  }
  if (!devices.ofKinds((kind) => kind !== ALPR).next().done) {
    notice('warning: FlockHopper shows every device in its file as a plate reader.');
  }
  if (devices.length === 0) notice('warning: FlockHopper refuses an empty camera file.');
}

async function graphhopper(files: string[], options: GraphHopperOptions): Promise<void> {
  const settings = zoneSettings(options);
  if (settings.penaltyDistance < settings.blockDistance) {
    throw new UserError(
      `The block zone (${settings.blockDistance} m) reaches beyond the penalty zone (${settings.penaltyDistance} m). Give a larger --penalty-distance.`,
    );
  }
  const { customModel, heapNeededFor } = await import('../export/graphhopper.js');
  const { devices } = await readDevices(files, readersUnlessNamed(options));
  requireHeap(
    heapNeededFor(devices, settings),
    `Cannot export ${subjectOf(files, options)}: merging the zones of ${counted(devices.length, 'device')}`,
  );
  const text = JSON.stringify(customModel(devices, settings));
  await writeDevices([text, '\n'], devices, options.kind ? 'device' : ALPR, options);
  if (devices.length === 0) {
    const hint = options.kind ? '' : ' It takes only plate readers, unless --kind names others.';
    notice(`warning: the model avoids nothing.${hint}`);
  }
}

function addTarget(
  parent: Command,
  name: string,
  description: string,
  example: string,
  usualKinds = 'all',
): Command {
  return addDeviceOptions(parent.command(name).description(description), usualKinds).addHelpText(
    'after',
    `\nExample:\n  id-surveillance export ${name} ${example}`,
  );
}

const distanceOption = (): Option =>
  new Option('--distance <metres>', 'how far a device sees')
    .argParser(metres)
    .default(FLOCKHOPPER.distance);

const coneAngleOption = (): Option =>
  new Option('--cone-angle <degrees>', 'the width of the cone for a single bearing')
    .argParser(between(1, 360))
    .default(FLOCKHOPPER.coneAngle);

const withConeOptions = (command: Command): Command =>
  command
    .option('--cones', 'add their fields of view as polygons')
    .addOption(distanceOption().implies({ cones: true }))
    .addOption(coneAngleOption().implies({ cones: true }));

export function addMapExports(parent: Command): void {
  withConeOptions(
    addTarget(
      parent,
      'geojson',
      'write devices as GeoJSON, with all their tags',
      'city.osm.pbf --maker Flock --cones --out city.geojson',
    ),
  ).action(geojson);

  withConeOptions(
    addTarget(
      parent,
      'kml',
      'write devices as KML, for offline phone maps such as Organic Maps and OsmAnd',
      'city.osm.pbf --kind ALPR --out city.kml',
    ),
  )
    .option('--name <text>', 'what the app calls the list', 'Surveillance devices')
    .action(kml);

  addTarget(
    parent,
    'flockhopper',
    "write plate readers as FlockHopper's camera file",
    'us.osm.pbf --out cameras-us.json',
    ALPR,
  ).action(flockhopper);

  const { blockFactor, blockPriority, penaltyFactor, penaltyPriority, setback } = FLOCKHOPPER;
  addTarget(
    parent,
    'graphhopper',
    'write a GraphHopper custom model that avoids plate readers',
    'us.osm.pbf --bbox=-83.29,42.27,-83.14,42.36 --out model.json',
    ALPR,
  )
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
