import { compilePack } from '../../scripts/pack/index.js';
import { tempFolder } from '../helpers/files.js';

export const PRESET = 'presets/presets/man_made/widget.json';
export const FIELD = 'presets/fields/widget_kind.json';

export const preset = (changes = {}) => ({
  name: 'Widget',
  icon: 'maki-marker',
  geometry: ['point'],
  tags: { man_made: 'widget' },
  fields: ['widget_kind', 'operator'],
  ...changes,
});

export const field = (changes = {}) => ({
  key: 'widget',
  type: 'combo',
  label: 'Widget Kind',
  ...changes,
});

/** A small, clean pack with `files` added or replaced. */
export const smallPack = (files = {}) =>
  tempFolder({ [PRESET]: preset(), [FIELD]: field(), ...files });

export const problemsOf = async (files) => (await compilePack(smallPack(files))).problems;

export async function packOf(files = {}) {
  const { pack, problems } = await compilePack(smallPack(files));
  if (!pack) throw new Error(JSON.stringify(problems, null, 2));
  return pack;
}
