import { elementId, type OsmElement } from '../../osm/element.js';
import { DEVICE_KEY, DEVICE_VALUE } from '../../tagging/tags.js';
import type { MapView } from '../page-data.js';
import { now, PRACTICE_USER } from './changesets.js';
import { childrenOf, PracticeMap, type ElementRef, type Version } from './map.js';

/** About the size of a screen at the zoom that the map opens with. */
const CELL_DEGREES = 0.004;
const START_ZOOM = 18;

export interface PreparedMap {
  map: PracticeMap;
  /** Undefined if there is nothing to look at. */
  start?: MapView;
  devices: number;
  /** Nodes without a position and ways without all of their nodes, which iD cannot show. */
  leftOut: number;
}

/** Makes what any file holds into a map that API 0.6 could have served. */
export function prepareMap(elements: OsmElement[]): PreparedMap {
  const placed = elements.filter(
    ({ type, lat, lon }) => type === 'node' && lat !== undefined && lon !== undefined,
  );
  const nodeIds = new Set(placed.map(({ id }) => id));
  const complete = ({ type, nodes = [], members = [] }: OsmElement): boolean =>
    type === 'way' ? nodes.length > 0 && nodes.every((id) => nodeIds.has(id)) : members.length > 0;
  const usable = placed.concat(elements.filter(complete));

  const devices = usable.filter(({ tags }) => tags[DEVICE_KEY] === DEVICE_VALUE);
  const placedDevices = devices.filter(({ type }) => type === 'node');
  return {
    map: new PracticeMap(asVersions(usable)),
    start: busiestPlace(placedDevices.length > 0 ? placedDevices : placed),
    devices: devices.length,
    leftOut: elements.length - usable.length,
  };
}

/** iD takes a negative id for an object that the mapper has just drawn, so those get new ids. */
function asVersions(elements: OsmElement[]): Version[] {
  let highest = 0;
  for (const element of elements) {
    for (const { id } of [element, ...childrenOf(element)]) highest = Math.max(highest, id);
  }
  const renumbered = new Map<string, number>();
  const positive = (ref: ElementRef): number => {
    if (ref.id > 0) return ref.id;
    if (!renumbered.has(elementId(ref))) renumbered.set(elementId(ref), ++highest);
    return renumbered.get(elementId(ref))!;
  };
  // iD's sidebar always says who touched an object last, and when.
  const { id: uid, display_name: user } = PRACTICE_USER;
  const timestamp = now();
  return elements.map(({ type, id, version, tags, lat, lon, nodes, members }) => ({
    type,
    id: positive({ type, id }),
    version: version || 1,
    timestamp,
    user,
    uid,
    tags,
    ...(type === 'node' && { lat, lon }),
    ...(nodes && { nodes: nodes.map((node) => positive({ type: 'node', id: node })) }),
    ...(members && {
      members: members.map((one) => ({ ...one, ref: positive({ type: one.type, id: one.ref }) })),
    }),
  }));
}

/** The node in the middle of the most crowded cell. The middle of all may be an empty desert. */
function busiestPlace(nodes: OsmElement[]): MapView | undefined {
  const cells = new Map<string, MapView[]>();
  let busiest: MapView[] = [];
  for (const { lat = 0, lon = 0 } of nodes) {
    const key = `${Math.floor(lat / CELL_DEGREES)} ${Math.floor(lon / CELL_DEGREES)}`;
    const cell = cells.get(key) ?? [];
    cells.set(key, cell);
    if (cell.push({ lat, lon, zoom: START_ZOOM }) > busiest.length) busiest = cell;
  }
  const mean = (axis: 'lat' | 'lon'): number =>
    busiest.reduce((sum, place) => sum + place[axis], 0) / busiest.length;
  const [lat, lon] = [mean('lat'), mean('lon')];
  const distance = (place: MapView): number => Math.hypot(place.lat - lat, place.lon - lon);
  return busiest.sort((a, b) => distance(a) - distance(b))[0];
}
