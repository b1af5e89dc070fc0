import { own } from '../by-id.js';
import type { ById, PresetStrings, Translation } from '../types.js';
import { asTerms, namesOf, sharedTerms } from './naming.js';
import type { Planned } from './plan.js';

/** What the packs below say of a preset, without the names that are only their pattern filled in. */
function inheritedStrings(preset: Planned, lower: Translation | undefined): PresetStrings {
  if (!preset.formerly) return {};
  const { name, aliases, terms } = own(lower?.presets, preset.id) ?? {};
  const pattern = own(lower?.makerPresets, preset.kind);
  const made = pattern ? namesOf({ ...preset, vendor: preset.formerly }, pattern) : undefined;
  return {
    terms,
    ...(name && name !== made?.name && { name }),
    ...(aliases && String(aliases) !== String(made?.aliases) && { aliases }),
  };
}

/**
 * The derived presets' strings in one language, for the kinds that it has a pattern for. A name
 * that a translator wrote wins, and written terms are added.
 */
export function translatedPresets(
  planned: readonly Planned[],
  englishName: (id: string) => string,
  written: Translation | undefined,
  lower: Translation | undefined,
): ById<PresetStrings> {
  const patterns = { ...lower?.makerPresets, ...written?.makerPresets };
  return Object.fromEntries(
    planned.flatMap((preset): [string, PresetStrings][] => {
      const pattern = own(patterns, preset.kind);
      if (!pattern) return [];
      const { terms: lowerTerms = [], ...lowerNames } = inheritedStrings(preset, lower);
      const { terms = [], ...names } = own(written?.presets, preset.id) ?? {};
      const allTerms = [...lowerTerms, ...terms, ...sharedTerms(preset), englishName(preset.id)];
      const strings = { ...namesOf(preset, pattern), ...lowerNames, ...names };
      return [[preset.id, { ...strings, terms: asTerms(allTerms) }]];
    }),
  );
}
