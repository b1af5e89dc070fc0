// A made-up street corner, with a road, hosts, and devices on them.
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startEditor, type EditorPage, type RunningEditor } from '../../helpers/editor.js';
import { tempFolder } from '../../helpers/files.js';
import { CAMERA, DEVICE, PLACE, READER } from '../actions.js';

export const FLOCK = { manufacturer: 'Flock Safety', 'manufacturer:wikidata': 'Q108485435' };
export const LAMP = {
  highway: 'street_lamp',
  direction: '200',
  operator: 'Lights',
  'operator:wikidata': 'Q1',
  ref: 'L9',
};
export const POLE = { man_made: 'utility_pole', operator: 'Power', ref: '12', height: '9' };
export const SIGNAL = { highway: 'traffic_signals', 'traffic_signals:direction': 'forward' };
export const SPEED_CAMERA = { highway: 'speed_camera', maxspeed: '30' };
export const ATM = { amenity: 'atm', manufacturer: 'Cash Machines', check_date: '2020-02-02' };
export const ON_LAMP = { ...READER, ...FLOCK, 'camera:direction': '90' };

/** Each with its metres east and north. The first five are the nodes of the road. */
const NODES = {
  west: [-70, 0, {}],
  signal: [-35, 0, SIGNAL],
  signalWithCamera: [0, 0, { ...SIGNAL, ...CAMERA }],
  readerOnRoad: [35, 0, { ...READER, operator: 'Town', crossing: 'no' }],
  east: [70, 0, {}],
  pole: [-60, 30, POLE],
  lampWithReader: [-30, 30, { ...LAMP, ...ON_LAMP }],
  reader: [0, 30, { ...READER, ...FLOCK, direction: '90', ref: 'A1', 'camera:mount': 'pole' }],
  speedCamera: [30, 30, SPEED_CAMERA],
  atmWithCamera: [60, 30, { ...ATM, ...CAMERA }],
  camera: [-60, -30, { ...CAMERA, 'camera:type': 'dome', 'camera:mount': 'wall' }],
  deviceThenLamp: [-30, -30, { ...DEVICE, highway: 'street_lamp' }],
  lampThenDevice: [0, -30, { highway: 'street_lamp', ...DEVICE }],
  twin: [30, -30, { ...READER, direction: '10', operator: 'Town' }],
  laterTwin: [30, -30, { ...READER, direction: '12', ref: '7' }],
  disusedOnPole: [60, -30, { ...POLE, 'disused:man_made': 'surveillance' }],
  guard: [-60, -60, { ...DEVICE, 'surveillance:type': 'guard' }],
  gunshot: [-30, -60, { ...DEVICE, 'surveillance:type': 'gunshot_detector', operator: 'County' }],
} as const;

const ROAD = { type: 'way', id: 1, nodes: [1, 2, 3, 4, 5], tags: { highway: 'residential' } };

export const useStreet = () => useMap(NODES, [ROAD]);

/**
 * One page for a whole test file. After each test it undoes all edits, and fails on an error.
 * The nodes are numbered from 1, and `others` are the ways and relations.
 */
export function useMap<Name extends string>(
  places: Record<Name, readonly [east: number, north: number, tags: object]>,
  others: object[],
) {
  const names = Object.keys(places) as Name[];
  const street = {
    running: undefined as unknown as RunningEditor,
    editor: undefined as unknown as EditorPage,
    id: (name: Name) => `n${names.indexOf(name) + 1}`,
    tags: (name?: Name) => street.editor.tags(name && street.id(name)),
    at: (name: Name) => street.editor.positionOf(street.id(name)),
    select: (...selected: Name[]) => street.editor.select(...selected.map(street.id)),
    selected: () => street.editor.page.evaluate(() => window.context.selectedIDs()),
    press: (name: string) => street.editor.page.getByRole('button', { name, exact: true }).click(),
    notice: () => street.editor.page.locator('.map-notice').innerText(),
    /** How each edited object differs from the saved map: by name, or `new`. */
    async edits() {
      const edits = await street.editor.page.evaluate(() =>
        Object.entries(window.context.history().difference().changes()).map(([id, { head }]) => [
          id,
          head?.tags ?? 'deleted',
        ]),
      );
      const nameOf = (id: string) => names.find((name) => street.id(name) === id) ?? id;
      return Object.fromEntries(edits.map(([id, to]) => [id[1] === '-' ? 'new' : nameOf(id), to]));
    },
    async drag(from, to) {
      const { mouse } = street.editor.page;
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 4 });
      await mouse.up();
    },
    /** The rows of the open question. */
    asked: () => street.editor.page.locator('dialog[open] li').allInnerTexts(),
    async saveScreen() {
      const { page } = street.editor;
      await page.locator('button.save').click();
      await page.locator('.commit-changes-section').waitFor();
      const comment = await page.locator('.form-field-comment textarea').inputValue();
      return { comment, listed: await page.locator('.host-changes li').allInnerTexts() };
    },
    async undo() {
      await street.editor.page.evaluate(() => window.context.undo());
    },
  };

  const home = () =>
    street.editor.page.evaluate(({ lon, lat }) => {
      window.context.map().cancelEase?.();
      window.context.map().centerZoom([lon, lat], 19);
      window.context.map().pan([0, 0]);
    }, PLACE);

  beforeAll(async () => {
    const nodes = Object.values<(typeof places)[Name]>(places).map(
      ([east, north, tags], index) => ({
        type: 'node',
        id: index + 1,
        lat: PLACE.lat + north / 111_195,
        lon: PLACE.lon + east / 85_180,
        tags,
      }),
    );
    const folder = tempFolder({ 'map.json': { elements: [...nodes, ...others] } });
    street.running = await startEditor(['--data', `${folder}/map.json`]);
    street.editor = await street.running.open({ timezoneId: 'Pacific/Kiritimati' });
    await home();
    for (const name of names) await street.editor.loaded(street.id(name));
  });
  afterEach(async () => {
    await street.editor.reset();
    await home();
    expect(street.editor.errors.splice(0)).toEqual([]);
  });
  afterAll(() => street.running?.stop());
  return street;
}
