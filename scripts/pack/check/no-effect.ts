// What a pack says, and the compiler would pass over.
import { valuesOf } from '../by-id.js';
import { KINDS } from '../kinds.js';
import { didYouMean } from '../suggest.js';
import type { Check } from './check.js';
import { idleVendor } from './idle-vendor.js';

/** Of each pair, the first wins. */
const RIVALS = [
  ['locationSetCrossReference', 'locationSet'],
  ['icons', 'iconsCrossReference'],
] as const;

const overruledProperty: Check = {
  id: 'overruled-property',
  severity: 'warning',
  summary: 'A preset or field has regions, icons or role labels both itself and by reference.',
  *check({ sources }) {
    for (const { file, data } of [...valuesOf(sources.presets), ...valuesOf(sources.fields)]) {
      for (const [winner, loser] of RIVALS) {
        const message = `"${loser}" is not used, because there is "${winner}". Keep one of the two.`;
        if (winner in data && loser in data) yield { file, path: [loser], atKey: true, message };
      }
    }
    for (const { file, data } of valuesOf(sources.presets)) {
      const labels = Object.keys(data.relation?.role_labels ?? {});
      if (!data.relationCrossReference || labels.length === 0) continue;
      const message = `"role_labels" is not used, because there is "relationCrossReference". Keep one of the two.`;
      yield { file, path: ['relation', 'role_labels'], atKey: true, message };
    }
  },
};

const unusedTerms: Check = {
  id: 'unused-terms',
  severity: 'warning',
  summary: 'A preset or field has search terms, but no search offers it.',
  *check({ sources, compiled }) {
    for (const { file, data } of valuesOf(sources.presets)) {
      if (!data.terms || data.searchable !== false || file.pathOf) continue;
      const message = 'These are left out, because the preset is not searchable. Remove them.';
      yield { file, path: ['terms'], atKey: true, message };
    }
    if (valuesOf(sources.presets).some(({ damaged }) => damaged)) return;
    for (const { id, file, data, damaged } of valuesOf(sources.fields)) {
      if (!data.terms?.some(Boolean) || compiled.english.fields[id]?.terms) continue;
      const message = `These are left out, because only "Add field" searches fields, and no preset has "${id}" in "moreFields". Add it to one, or remove them.`;
      if (!damaged && !file.pathOf) yield { file, path: ['terms'], atKey: true, message };
    }
  },
};

const idleReplaces: Check = {
  id: 'idle-replaces',
  severity: 'warning',
  summary: 'pack.yaml lists something under `replaces` that the pack does not replace.',
  *check({ sources, stock, below }) {
    const { settings, vendors } = sources;
    if (!settings?.data.replaces || !stock || vendors?.damaged) return;
    const inherited = below.vendors.map(({ name }) => name);
    const replaced = [
      ...KINDS.flatMap((kind) => Object.keys(sources[kind]).filter((id) => id in stock[kind])),
      ...Object.keys(sources.facts?.data ?? {}).filter((name) => name in below.facts),
      ...inherited.filter((name) => vendors?.data.some((entry) => entry.name === name)),
    ];
    for (const [index, id] of settings.data.replaces.entries()) {
      if (replaced.includes(id)) continue;
      const message = `Nothing in this pack replaces a "${id}" of its base. ${didYouMean(id, replaced, 'Remove this.')}`;
      yield { file: settings.file, path: ['replaces', index], message };
    }
  },
};

export const NO_EFFECT_CHECKS = [overruledProperty, unusedTerms, idleReplaces, idleVendor];
