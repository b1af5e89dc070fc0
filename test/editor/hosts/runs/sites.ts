// The places where a run edits: one device each, with its ways, relations and neighbours.
import { readElements } from '../../../../scripts/osm/index.js';
import { sharedPath } from '../../../helpers/shared.js';
import { CAMERA, READER } from '../../actions.js';
import type { Random } from '../../upload/stories/random.js';
import { hasDevice, hasHost } from './judge.js';

export interface Site {
  name: string;
  lon: number;
  lat: number;
  elements: ReturnType<typeof JSON.parse>[];
}

const METRE = 1 / 111_195;
/** Above every real id, and far enough apart that no two seem mapped in one sitting. */
let lastId = 20_000_000_000;
const nextId = () => (lastId += 1_000_000);
const east = ({ lon, lat }, metres: number) => ({
  lon: Number((lon + (metres * METRE) / Math.cos((lat * Math.PI) / 180)).toFixed(7)),
  lat,
});
const nodeAt = (place, tags = {}) => ({
  type: 'node',
  id: nextId(),
  lon: place.lon,
  lat: place.lat,
  tags,
});
const member = ({ type, id }, role: string) => ({ type, ref: id, role });
const relation = (tags, ...members) => ({ type: 'relation', id: nextId(), tags, members });
const siteOf = (name: string, { lon, lat }, elements): Site => ({ name, lon, lat, elements });

/** No real device in the data is in a relation, and few have a twin, so a site gets some of these. */
export const ADDITIONS = {
  twin: (device) => [
    // An older or a newer one, so that either survives a merge.
    {
      ...nodeAt(east(device, 3), {
        ...READER,
        direction: '270',
        ref: `T${lastId}`,
        image: `https://example.org/${lastId}.jpg`,
      }),
      ...(device.id % 2 && { id: lastId / 1_000_000 }),
    },
  ],
  enforcement(device) {
    const from = nodeAt(east(device, -12));
    return [
      from,
      relation(
        { type: 'enforcement', enforcement: 'toll' },
        member(device, 'device'),
        member(from, 'from'),
      ),
    ];
  },
  group(device) {
    const other = nodeAt(east(device, 200), CAMERA);
    return [
      other,
      relation({ type: 'site', site: 'surveillance' }, member(other, ''), member(device, '')),
    ];
  },
  // Only for a device on a host or a vertex, whose place in this relation is not the device's.
  route: (device) => [relation({ type: 'route', route: 'power' }, member(device, 'stop'))],
};

function withAdditions(site: Site, device, random: Random, isOwnNode = false): Site {
  const chances = { twin: 0.6, enforcement: 0.5, group: 0.25, route: isOwnNode ? 0 : 0.25 };
  const names = Object.keys(chances).filter((name) => random.chance(chances[name]));
  return {
    ...site,
    name: [site.name, ...names].join(' + '),
    elements: [...site.elements, ...names.flatMap((name) => ADDITIONS[name](device))],
  };
}

/** One site for each row of the hard cases. They need no real data. */
export function madeUpSites(): Site[] {
  const reader = { ...READER, direction: '90' };
  const road = (place, middle, tags = {}) => {
    const nodes = [nodeAt(east(place, -20)), nodeAt(place, middle), nodeAt(east(place, 20))];
    const way = { type: 'way', id: nextId(), nodes: nodes.map(({ id }) => id) };
    return [
      nodes[1],
      nodes[0],
      nodes[2],
      { ...way, tags: { highway: 'primary', name: 'Main', ...tags } },
    ];
  };
  const plans = {
    'reader on a road': (place) => road(place, reader),
    'signal on a road': (place) => road(place, { highway: 'traffic_signals', ...CAMERA }),
    'tags on a road': (place) => road(place, {}, { ...reader, manufacturer: 'Flock Safety' }),
    'lamp with a maker': (place) => [
      nodeAt(place, {
        highway: 'street_lamp',
        manufacturer: 'Schréder',
        direction: '10',
        ...READER,
      }),
    ],
    'pole with a maker': (place) => [
      nodeAt(place, { power: 'pole', manufacturer: 'Valmont', ...CAMERA }),
    ],
    address: (place) => [
      nodeAt(place, { 'addr:housenumber': '5', 'addr:street': 'Main', ...CAMERA }),
    ],
    'reader alone': (place) => [
      nodeAt(place, { ...reader, ref: 'A1', check_date: '2020-02-02', mapillary: '12' }),
    ],
  };
  return Object.entries(plans).map(([name, plan], index) => {
    const place = { lon: -83, lat: 40 + index * 0.01 };
    const [device, ...others] = plan(place);
    const added = hasDevice(device)
      ? [...ADDITIONS.twin(device), ...ADDITIONS.enforcement(device)]
      : [];
    return siteOf(name, place, [device, ...others, ...added]);
  });
}

/** Every device of Aachen that is in a way or a relation, with all that lies within 15 m. */
export async function aachenSites() {
  const all = await readElements([sharedPath('osm/aachen-2021-08.osm.pbf')]);
  const nodes = new Map(all.filter(({ type }) => type === 'node').map((node) => [node.id, node]));
  const [ways, relations] = ['way', 'relation'].map((type) =>
    all.filter((one) => one.type === type),
  );
  const parentsOf = ({ type, id }) =>
    relations.filter(({ members }) => members.some((one) => one.type === type && one.ref === id));
  const sites = [...nodes.values()].filter(hasDevice).flatMap((device) => {
    const own = ways.filter((way) => way.nodes.includes(device.id));
    if (own.length + parentsOf(device).length === 0) return [];
    const isNear = ({ lon, lat }) =>
      Math.abs(lat - device.lat) < 15 * METRE && Math.abs(lon - device.lon) < 24 * METRE;
    const near = new Set([...nodes.values()].filter(isNear).map(({ id }) => id));
    const around = ways.filter((way) => way.nodes.some((id) => near.has(id)));
    const ids = new Set([...near, ...around.flatMap((way) => way.nodes)]);
    const elements = [
      ...[...ids].flatMap((id) => nodes.get(id) ?? []),
      ...around,
      ...[device, ...own].flatMap(parentsOf),
    ];
    return [{ device, site: siteOf(`node ${device.id}`, device, elements) }];
  });
  return (random: Random) => sites.map(({ device, site }) => withAdditions(site, device, random));
}

/** Draws real shared nodes, each kind of host in its turn, and real nodes with an address. */
export async function worldSites() {
  const devices = await readElements([sharedPath('world/devices-2025-11.json.gz')]);
  const kindOf = ({ tags }) =>
    hasHost(tags)
      ? (tags.highway ??
        tags.amenity ??
        tags.power ??
        tags.barrier ??
        (tags.shop ? 'shop' : 'other'))
      : tags['addr:housenumber'] && 'address';
  const candidates = devices.filter((node) => hasDevice(node) && kindOf(node));
  const sizes = new Map();
  for (const node of candidates) sizes.set(kindOf(node), (sizes.get(kindOf(node)) ?? 0) + 1);
  return (random: Random, count: number) => {
    const drawn = Array.from({ length: count - 1 }, () =>
      random.pick(candidates, (node) => sizes.get(kindOf(node)) ** -0.5),
    );
    return [...new Set([devices.find(({ id }) => id === 296_487_414), ...drawn])].map((node) =>
      withAdditions(siteOf(`node ${node.id}`, node, [node]), node, random, !hasHost(node.tags)),
    );
  };
}
