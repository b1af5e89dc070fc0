// What the overview knows of each device. The server and the browser both run this file.
import {
  inspectObjects,
  lastChecked,
  readDevice,
  RULES,
  stateOf,
  type Inspection,
  type Tags,
  type Vocabulary,
} from '../../tagging/index.js';

export interface Place {
  /** As iD writes it, such as `n123`. Where it is not known, it starts with `@`. */
  id: string;
  lon: number;
  lat: number;
}

export interface MapObject extends Place {
  tags: Tags;
}

/** What many devices have in common. An empty text means that the tags do not say. */
export interface Profile {
  kind: string;
  disused: boolean;
  maker: string;
  operator: string;
  /** The ids of the rules that find something. */
  rules: string[];
  hasSafeFix: boolean;
}

export interface DeviceRow extends Place {
  profile: Profile;
  /** When someone last saw it, as the number YYYYMMDD; 0 if the tags do not say. */
  checked: number;
}

const HINTS = new Set(RULES.filter(({ severity }) => severity === 'info').map(({ id }) => id));

/** Whether a rule finds an error or a warning. Most devices have some mere info. */
export const needsAttention = ({ rules }: Profile): boolean => rules.some((id) => !HINTS.has(id));

export const hasUnknownId = ({ id }: Pick<Place, 'id'>): boolean => id.startsWith('@');
export const isUnsaved = ({ id }: Pick<Place, 'id'>): boolean =>
  id.charAt(1) === '-' && id[0] !== '@';

/** A month or a year alone ends in zeros, and so counts from its start. */
function checkedDay(tags: Tags): number {
  return Number((lastChecked(tags) ?? '').replaceAll('-', '').padEnd(8, '0'));
}

function rowOf({ id, lon, lat, tags }: MapObject, { device, findings }: Inspection): DeviceRow {
  const profile = {
    kind: device.kind ?? '',
    disused: stateOf(tags) === 'disused',
    maker: device.maker ?? '',
    operator: device.operator ?? '',
    rules: [...new Set(findings.map(({ rule }) => rule))],
    hasSafeFix: findings.some(({ fixes }) => fixes.some(({ safe }) => safe)),
  };
  return { id, lon, lat, profile, checked: checkedDay(tags) };
}

/** A row for each device, in use or not, and for whatever else the rules find fault with. */
export function describeDevices(objects: MapObject[], vocabulary: Vocabulary): DeviceRow[] {
  const elements = objects.map((object, index) => ({
    object,
    type: { w: 'way', r: 'relation' }[object.id.charAt(0)] ?? 'node',
    id: hasUnknownId(object) ? -1 - index : Number(object.id.slice(1)),
    tags: object.tags,
    lon: object.lon,
    lat: object.lat,
  }));
  const rows = inspectObjects(elements, vocabulary).map((found) =>
    rowOf(found.element.object, found),
  );
  const listed = new Set(rows.filter(({ profile }) => profile.disused).map(({ id }) => id));
  const disused = objects
    .filter(({ id, tags }) => stateOf(tags) === 'disused' && !listed.has(id))
    .map((object) => rowOf(object, { device: readDevice(object.tags, vocabulary), findings: [] }));
  return rows.concat(disused);
}
