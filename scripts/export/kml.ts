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
import type { Facing, MappedDevice } from './mapped-devices.js';

interface Folder {
  label: string;
  /** Organic Maps takes a pin's colour from the name of its style. */
  colour: keyof typeof COLOURS;
}

const OTHER: Folder = { label: 'Other device', colour: OTHER_COLOUR };

function foldersByKind(vocabulary: Vocabulary): Map<string | undefined, Folder> {
  return new Map(
    looksOf(kindsOf(vocabulary)).map(({ kind, colour }) => [
      kind.value,
      { label: kind.shortLabel ?? kind.label ?? kind.name ?? kind.value, colour },
    ]),
  );
}

/** From #rrggbb to KML's aabbggrr. */
const kmlColour = (colour: string): string => colour.replace(/#(..)(..)(..)/, 'ff$3$2$1');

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

function placemark(device: MappedDevice, { label, colour }: Folder): Xml {
  const { kind, maker, operator, facing, lon, lat } = device;
  const name = [label, maker, facing.sectors.map(inWords).join('; ')].filter(Boolean).join(' · ');
  const bearings = facing.sectors.filter(({ width }) => width < 360).map(middleOf);
  const data = {
    device: elementUrl(device) && elementId(device),
    ...{ kind, maker, operator, bearing: bearings.map(degrees).join(';') },
  };
  const members = Object.entries(data).map(([key, value]) =>
    value ? element('Data', { name: key }, [textElement('value', line(value))]) : [],
  );
  return element('Placemark', {}, [
    textElement('name', line(name)),
    textElement('description', descriptionOf(device)),
    textElement('styleUrl', `#placemark-${colour}`),
    element('ExtendedData', {}, members),
    element('Point', {}, [textElement('coordinates', `${lon.toFixed(7)},${lat.toFixed(7)}`)]),
  ]);
}

/** A placemark a device, in a folder for each kind: OsmAnd makes a group of each folder. */
export function devicesAsKml(
  devices: readonly MappedDevice[],
  title: string,
  vocabulary: Vocabulary,
): Buffer {
  const byKind = foldersByKind(vocabulary);
  const all = [...byKind.values(), OTHER];
  const styles = [...new Set(all.map(({ colour }) => colour))].flatMap((name) =>
    element('Style', { id: `placemark-${name}` }, [
      element('IconStyle', {}, [textElement('color', kmlColour(COLOURS[name]))]),
    ]),
  );
  const head = [
    XML_DECLARATION,
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    '<Document>',
    ...textElement('name', line(title)),
    ...textElement('description', OSM_ATTRIBUTION),
    ...styles,
  ];
  const encode = (lines: Xml): Buffer => Buffer.from(`${lines.join('\n')}\n`);
  const folders = all.flatMap((folder) => {
    const members = devices.filter(({ kind }) => (byKind.get(kind) ?? OTHER) === folder);
    if (members.length === 0) return [];
    const opening = encode(['<Folder>', ...textElement('name', line(folder.label))]);
    return [
      opening,
      ...members.map((device) => encode(placemark(device, folder))),
      encode(['</Folder>']),
    ];
  });
  return Buffer.concat([encode(head), ...folders, encode(['</Document>', '</kml>'])]);
}
