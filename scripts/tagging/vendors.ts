import { memoize } from './memoize.js';
import { fold, isNearMiss, wordsOf } from './spelling.js';
import type { Vendor } from './vocabulary.js';

export interface VendorMatch {
  vendor: Vendor;
  /** The text can mean nothing else. Otherwise it only resembles the vendor's name. */
  certain: boolean;
  /** The vendor's model that the text names. */
  model?: string;
}

export interface VendorIndex {
  named(text: string): VendorMatch | undefined;
  withId(id: string | undefined): Vendor | undefined;
}

export const WIKIDATA_ID = /^Q[1-9]\d*$/;

const LEGAL_FORM =
  /[\s,]+(?:inc|incorporated|llc|ltd|limited|corp|corporation|gmbh|ag|s\.?p\.?a)\.?$/i;

export function namesOf(vendor: Vendor): string[] {
  return [vendor.name, ...(vendor.spellings ?? [])];
}

export function indexVendors(vendors: readonly Vendor[]): VendorIndex {
  const byId = new Map(vendors.flatMap((v) => (v.wikidata ? [[v.wikidata, v] as const] : [])));
  const spellings = vendors.flatMap((vendor) =>
    namesOf(vendor).map((name) => ({ vendor, folded: fold(name), words: wordsOf(name).join(' ') })),
  );

  function surely(text: string): Vendor | undefined {
    const exact = vendors.find((vendor) => vendor.name === text);
    if (exact) return exact;
    const folded = fold(text);
    const bare = (name: string): string => fold(name.trim().replace(LEGAL_FORM, ''));
    const found = new Set([
      ...spellings.filter((spelling) => spelling.folded === folded).map(({ vendor }) => vendor),
      ...vendors.filter((vendor) => bare(vendor.name) === bare(text)),
    ]);
    return found.size === 1 ? [...found][0] : undefined;
  }

  function perhaps(text: string): Omit<VendorMatch, 'certain'> | undefined {
    if (text.includes(';')) return undefined;
    const folded = fold(text);
    const words = `${wordsOf(text).join(' ')} `;
    const similar =
      spellings.find((spelling) => isNearMiss(folded, spelling.folded)) ??
      spellings.find((spelling) => spelling.words && words.startsWith(`${spelling.words} `));
    for (const vendor of similar ? [similar.vendor] : vendors) {
      const model = vendor.models?.find(({ name }) =>
        similar ? folded.endsWith(fold(name)) : folded === fold(name),
      );
      if (similar ?? model) return { vendor, model: model?.name };
    }
    const vendor = byId.get(text.toUpperCase());
    return vendor && { vendor };
  }

  return {
    named: memoize((text) => {
      const vendor = surely(text);
      if (vendor) return { vendor, certain: true };
      const guess = perhaps(text);
      return guess && { ...guess, certain: false };
    }),
    withId: (id) => (id === undefined ? undefined : byId.get(id)),
  };
}
