import { byId, mapById, overlay, without } from '../by-id.js';
import { GEOMETRIES } from '../compile/schema.js';
import type { Pack } from '../types.js';

const fallbackPresets = GEOMETRIES.map((geometry) => {
  const name = geometry.charAt(0).toUpperCase() + geometry.slice(1);
  return [
    geometry,
    { name, tags: {}, geometry: [geometry], fields: ['name'], matchScore: 0.1 },
  ] as const;
});

const NAME_FIELD = { key: 'name', type: 'localized', label: 'Name' };

/**
 * The classic bundle: one object of four parts, with its English strings inline. iD required the
 * `name` field and a fallback preset with no tags for each geometry.
 */
export function bundle({ presets, fields, defaults, categories, english, borrowed }: Pack): object {
  const namedPresets = mapById(presets, (preset, id) => {
    const strings = english.presets[id];
    const relation = preset.relation && { ...preset.relation, ...strings?.relation };
    return Object.assign({}, strings, preset, { relation });
  });
  const labelledFields = mapById(fields, (field, id) => {
    const { label, placeholder, terms, ...strings } = english.fields[id] ?? {};
    return without({
      label,
      placeholder,
      terms,
      ...field,
      strings: Object.keys(strings).length > 0 ? strings : undefined,
    });
  });
  const fallbacks = fallbackPresets.filter(
    ([id]) => !(id in presets) || borrowed.presets.includes(id),
  );
  return {
    presets: overlay<object>(namedPresets, byId(fallbacks)),
    fields: overlay<object>({ name: NAME_FIELD }, labelledFields),
    defaults,
    categories: mapById(categories, (category, id) => ({ ...english.categories[id], ...category })),
  };
}
