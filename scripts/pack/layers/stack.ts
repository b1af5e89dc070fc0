import { factsOver } from '../../tagging/vocabulary/facts.js';
import { byId, mapById, overlay } from '../by-id.js';
import { mergedSchema, schemaOver, withoutIds } from '../merge.js';
import { stockSchema } from '../stock.js';
import { perKind, type Ids } from '../kinds.js';
import { mergeVendors, yieldingTo } from '../makers/join.js';
import type { Planned } from '../makers/plan.js';
import type { Pack, Schema, Vendor } from '../types.js';
import { mergeTranslations, stillTrue } from './translations.js';

/** All that the packs laid so far have put over the stock schema. */
export interface Stack extends Pick<
  Pack,
  'standalone' | 'amended' | 'dropped' | 'vendors' | 'facts' | 'translations' | 'stringOrigins'
> {
  /** The presets that were made from makers' entries, and that no file has replaced since. */
  derived: Planned[];
  /** The last entry that was written for each maker, without what that inherits. */
  vendorEntries: Vendor[];
  /** Absent until a pack is laid. */
  own?: Schema;
  /** The stock schema with `own` over it. Absent while there is neither. */
  whole(): Schema | undefined;
}

/** What a pack's files, or its amendments, come to. */
export interface Sheet extends Partial<
  Pick<Stack, 'vendors' | 'vendorEntries' | 'facts' | 'translations' | 'dropped' | 'derived'>
> {
  schema: Schema;
  stringOrigins: Pack['stringOrigins'];
  /** It changes what is there, rather than replacing it. */
  amends?: boolean;
}

export const emptyStack = (standalone: boolean): Stack => ({
  standalone,
  amended: perKind(() => []),
  dropped: perKind(() => []),
  vendors: [],
  vendorEntries: [],
  derived: [],
  facts: {},
  translations: byId(),
  stringOrigins: [],
  whole: () => (standalone ? undefined : stockSchema()),
});

/** Only what comes from the stock schema counts as amended, and only until a file replaces it. */
function amendedAfter({ own, amended }: Stack, { schema, amends, dropped }: Sheet): Ids {
  return perKind((kind) => {
    if (!amends) return amended[kind].filter((id) => !(id in schema[kind]));
    const fromStock = Object.keys(schema[kind]).filter((id) => !own?.[kind][id]);
    return [...amended[kind], ...fromStock].filter((id) => !dropped?.[kind].includes(id));
  });
}

function derivedAfter({ derived }: Stack, sheet: Sheet): Planned[] {
  const { schema, amends, dropped } = sheet;
  if (amends) return derived.filter(({ id }) => !dropped?.presets.includes(id));
  // A hand-written preset stays one when its maker is added to.
  const made = sheet.derived?.filter(
    ({ id, formerly }) => !formerly || derived.some((lower) => lower.id === id),
  );
  return [...derived.filter(({ id }) => !(id in schema.presets)), ...(made ?? [])];
}

export function lay(stack: Stack, sheet: Sheet): Stack {
  const { standalone } = stack;
  const { schema, vendors = [], vendorEntries = [], translations = byId() } = sheet;
  const dropped = perKind((kind) => [
    ...stack.dropped[kind].filter((id) => !(id in schema[kind])),
    ...(sheet.dropped?.[kind] ?? []),
  ]);
  const own = stack.own ? withoutIds(schemaOver(stack.own, schema), dropped) : schema;
  const kept = mapById(stack.translations, (lower) => stillTrue(lower, stack.whole(), sheet));
  let whole: Schema | undefined;
  return {
    standalone,
    own,
    dropped,
    amended: amendedAfter(stack, sheet),
    vendors: mergeVendors(stack.vendors.map(yieldingTo(vendorEntries)), vendors),
    vendorEntries: mergeVendors(stack.vendorEntries, vendorEntries),
    derived: derivedAfter(stack, sheet),
    facts: factsOver(stack.facts, sheet.facts),
    translations: overlay(
      kept,
      mapById(translations, (upper, code) => mergeTranslations(kept[code], upper)),
    ),
    stringOrigins: [...sheet.stringOrigins, ...stack.stringOrigins],
    whole: () => (whole ??= mergedSchema({ ...own, standalone, dropped })),
  };
}
