import { tempFolder } from '../helpers/files.js';

/** Text that means something in XML, HTML, MapCSS, a regular expression and a message format. */
export const AWKWARD = `A&B <b>"x"</b> \\ */ {y} (é'; }`;

/** A pack whose names and values hold that text, with fields of every sort. */
export function awkwardPack() {
  const preset = (name: string, tags: object, fields: string[] = []) => ({
    name,
    geometry: ['point'],
    tags: { man_made: 'surveillance', 'surveillance:type': 'camera', ...tags },
    fields,
  });
  return tempFolder({
    'pack.yaml': `name: ${JSON.stringify(AWKWARD)}`,
    'vendors.json': [{ name: AWKWARD, wikidata: 'Q7', spellings: ['A+B (Ltd)'] }],
    'translations/de.yaml': `presets: { named: { name: ${JSON.stringify(`DE ${AWKWARD}`)} } }`,
    'presets/fields/housing.json': {
      key: 'camera:housing',
      type: 'combo',
      label: AWKWARD,
      strings: { options: { 'a,b': AWKWARD, 'c.d': 'Other' } },
      customValues: false,
    },
    'presets/fields/heated.json': { key: 'camera:heated', type: 'check', label: 'Heated' },
    'presets/fields/sensors.json': {
      key: 'sensor:',
      type: 'multiCombo',
      label: 'Sensors',
      options: ['sound', 'heat'],
    },
    'presets/presets/named.json': preset(AWKWARD, { 'camera:use': 'ü+/=&' }, [
      'housing',
      'heated',
      'sensors',
    ]),
    'presets/presets/made.json': preset('Made', {
      manufacturer: AWKWARD,
      'manufacturer:wikidata': 'Q7',
    }),
  });
}
