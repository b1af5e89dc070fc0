// KML as offline phone maps read it: Organic Maps and OsmAnd show a point's name and description,
// and neither shows ExtendedData, which is there for a desktop GIS.
import escapeHtml from 'escape-html';
import { OSM_ATTRIBUTION } from '../osm/attribution.js';
import { elementId, elementUrl } from '../osm/element.js';
import { COLOURS, looksOf, OTHER_COLOUR } from '../pack/kind-looks.js';
import { printable } from '../support/printable.js';
import { element, textElement, XML_DECLARATION, type Xml } from '../support/xml.js';
import { kindsOf, middleOf, nearestCompassPoint } from '../tagging/index.js';
import type { Sector, Vocabulary } from '../tagging/index.js';
import { bearingOf, type Cone, type ConesOf } from './geometry/cones.js';
import type { Ring } from './geometry/rings.js';
import type { DeviceList, Facing, MappedDevice } from './mapped-devices.js';

interface Folder {
  label: string;
  /** Organic Maps takes a pin's colour from the name of its style. */
  colour: keyof typeof COLOURS;
}

const OTHER: Folder = { label: 'Other device', colour: OTHER_COLOUR };

function foldersOf(vocabulary: Vocabulary): {
  all: Folder[];
  folderOf(kind?: string): Folder;
} {
  const byKind = new Map<string | undefined, Folder>(
    looksOf(kindsOf(vocabulary)).map(({ kind, colour }) => [
      kind.value,
      { label: kind.shortLabel ?? kind.label ?? kind.name ?? kind.value, colour },
    ]),
  );
  return { all: [...byKind.values(), OTHER], folderOf: (kind) => byKind.get(kind) ?? OTHER };
}

/** From #rrggbb to KML's aabbggrr. */
const kmlColour = (name: Folder['colour'], opacity = 'ff'): Xml =>
  textElement('color', opacity + COLOURS[name].replace(/#(..)(..)(..)/, '$3$2$1'));

const coordinates = (points: Ring): Xml =>
  textElement('coordinates', points.map((point) => point.map((part) => part.toFixed(7))).join(' '));

/** A tag may hold characters that XML cannot, and one such tag must not stop the export. */
const line = (text: string): string => printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

const degrees = (bearing: number): number => Number(bearing.toFixed(1));

function inWords(sector: Sector): string {
  if (sector.width >= 360) return 'all round';
  const middle = middleOf(sector);
  const width = sector.width > 0 ? `, ${degrees(sector.width)}° wide` : '';
  return `${degrees(middle)}° ${nearestCompassPoint(middle)}${width}`;
}

function facingInWords(facing: Facing): string {
  if (facing.status === 'untagged') return 'not mapped';
  if (facing.status === 'unreadable') return `unclear, mapped as ${facing.text}`;
  const doubt = facing.mayBeHosts ? ' (may be that of a lamp or the like on the same node)' : '';
  return facing.sectors.map(inWords).join('; ') + doubt;
}

/** It is HTML, so values are escaped here and then again as XML. */
function descriptionOf(device: MappedDevice): string {
  const { kind = 'not mapped', maker, operator, facing } = device;
  const facts = { Kind: kind, Maker: maker, Operator: operator, Facing: facingInWords(facing) };
  const lines = Object.entries(facts).flatMap(([label, value]) =>
    value === undefined ? [] : escapeHtml(`${label}: ${line(value)}`),
  );
  const url = elementUrl(device);
  return [...lines, ...(url ? [`<a href="${url}">${elementId(device)}</a>`] : [])].join('<br>');
}

function extendedData(device: MappedDevice, more: Record<string, string | undefined>): Xml {
  const data = { device: elementUrl(device) && elementId(device), kind: device.kind, ...more };
  const members = Object.entries(data).map(([key, value]) =>
    value ? element('Data', { name: key }, [textElement('value', line(value))]) : [],
  );
  return element('ExtendedData', {}, members);
}

const bearingsOf = (sectors: readonly Sector[]): string =>
  sectors
    .flatMap((sector) => bearingOf(sector) ?? [])
    .map(degrees)
    .join(';');

function placemark(device: MappedDevice, { label, colour }: Folder): Xml {
  const { maker, operator, facing, lon, lat } = device;
  const name = [label, maker, facing.sectors.map(inWords).join('; ')].filter(Boolean).join(' · ');
  return element('Placemark', {}, [
    textElement('name', line(name)),
    textElement('description', descriptionOf(device)),
    textElement('styleUrl', `#placemark-${colour}`),
    extendedData(device, { maker, operator, bearing: bearingsOf(facing.sectors) }),
    element('Point', {}, [coordinates([[lon, lat]])]),
  ]);
}

/**
 * The phone maps skip a polygon, so its outline is a line as well. OsmAnd takes only one line from
 * a placemark, so each half of a cone that the antimeridian cuts has its own.
 */
function conePlacemarks(device: MappedDevice, cone: Cone, { label, colour }: Folder): Xml {
  const { sector, width, polygons } = cone;
  return polygons.flatMap(([ring = []]) => {
    const outline = coordinates(ring);
    return element('Placemark', {}, [
      textElement('name', line(`${label} · view · ${inWords(sector)}`)),
      textElement('styleUrl', `#cone-${colour}`),
      extendedData(device, { bearing: bearingsOf([sector]), width: String(degrees(width)) }),
      element('MultiGeometry', {}, [
        element('Polygon', {}, [
          element('outerBoundaryIs', {}, [element('LinearRing', {}, [outline])]),
        ]),
        element('LineString', {}, [outline]),
      ]),
    ]);
  });
}

const pinStyle = (colour: Folder['colour']): Xml =>
  element('Style', { id: `placemark-${colour}` }, [element('IconStyle', {}, [kmlColour(colour)])]);

const coneStyle = (colour: Folder['colour']): Xml =>
  element('Style', { id: `cone-${colour}` }, [
    element('LineStyle', {}, [kmlColour(colour), textElement('width', '2')]),
    element('PolyStyle', {}, [kmlColour(colour, '40')]),
  ]);

const asText = (lines: Xml): string => `${lines.join('\n')}\n`;

/** A folder with nothing in it is left out. */
function* inFolder(
  name: string,
  devices: Iterable<MappedDevice>,
  placemarksOf: (device: MappedDevice) => Xml[],
): Generator<string> {
  let isOpen = false;
  for (const device of devices) {
    for (const lines of placemarksOf(device)) {
      if (!isOpen) yield asText(['<Folder>', ...textElement('name', line(name))]);
      isOpen = true;
      yield asText(lines);
    }
  }
  if (isOpen) yield asText(['</Folder>']);
}

/**
 * A placemark a device, in a folder for each kind: OsmAnd makes a group of each folder. The cones
 * have a folder of their own, so that they can be hidden.
 */
export function* devicesAsKml(
  devices: DeviceList,
  title: string,
  vocabulary: Vocabulary,
  conesOf?: ConesOf,
): Generator<string> {
  const { all, folderOf } = foldersOf(vocabulary);
  const colours = [...new Set(all.map(({ colour }) => colour))];
  yield asText([
    XML_DECLARATION,
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    '<Document>',
    ...textElement('name', line(title)),
    ...textElement('description', OSM_ATTRIBUTION),
    ...colours.flatMap(pinStyle),
    ...(conesOf ? colours.flatMap(coneStyle) : []),
  ]);
  for (const folder of all) {
    const members = devices.ofKinds((kind) => folderOf(kind) === folder);
    yield* inFolder(folder.label, members, (device) => [placemark(device, folder)]);
  }
  if (conesOf) {
    yield* inFolder('Fields of view', devices, (device) =>
      conesOf(device).map((cone) => conePlacemarks(device, cone, folderOf(device.kind))),
    );
  }
  yield asText(['</Document>', '</kml>']);
}
