import type { SourceFiles } from './source-files.js';

const SETTINGS = `name: Tool Sheds
version: '1.0.0'
description: Presets for places that lend tools.

# To build on the presets for surveillance devices, add this line:
# extends: [id-surveillance-presets]
`;

const GERMAN = `presets:
  amenity/tool_shed:
    name: Werkzeugschuppen
    terms: [ausleihe, werkzeugverleih]
fields:
  tool_shed:
    label: Werkzeuge
    options:
      garden: Gartengeräte
      hand: Handwerkzeuge
      power: Elektrowerkzeuge
`;

/** A small pack over the stock schema, with one of each thing that most packs have. */
export const exampleFiles = (): SourceFiles =>
  new Map<string, unknown>([
    ['pack.yaml', SETTINGS],
    [
      'presets/amenity/tool_shed.json',
      {
        name: 'Tool Shed',
        terms: ['borrow', 'lending'],
        icon: 'temaki-tools',
        geometry: ['point', 'area'],
        tags: { amenity: 'tool_shed' },
        fields: ['name', 'tool_shed', 'operator', 'opening_hours'],
        moreFields: ['{@templates/poi}'],
      },
    ],
    [
      'fields/tool_shed.json',
      {
        label: 'Tools',
        key: 'tool_shed',
        type: 'semiCombo',
        autoSuggestions: false,
        strings: { options: { garden: 'Garden Tools', hand: 'Hand Tools', power: 'Power Tools' } },
      },
    ],
    ['translations/de.yaml', GERMAN],
  ]);
