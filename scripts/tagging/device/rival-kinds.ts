import type { Lexicon } from '../vocabulary/lexicon.js';
import type { Phrase } from '../vocabulary/phrases.js';
import { isHouseholdName } from '../vocabulary/vendors.js';
import { ALPR, DEVICE_KEY, type Tags } from '../tags.js';

function kindMeantBy(
  { kind: named, vendor, model, weak }: Phrase,
  kind: string,
): string | undefined {
  if (model) return vendor?.models?.find(({ name }) => name === model)?.type;
  if (weak || (vendor && isHouseholdName(vendor))) return undefined;
  // Mappers also call a maker's plate reader a camera.
  return named ?? (kind === 'camera' ? ALPR : undefined);
}

/** The kind other than `kind` that a phrase speaks for, if any. */
export function rivalIn(phrase: Phrase, kind: string): string | undefined {
  const meant = kindMeantBy(phrase, kind);
  return meant === kind || (meant === 'camera' && kind === ALPR) ? undefined : meant;
}

/** The other kinds that a device's tags speak for, when `surveillance` says that it is a `kind`. */
export function rivalKinds(kind: string, tags: Tags, lexicon: Lexicon): string[] {
  const rivals = Object.entries(tags).flatMap(([key, value]) => {
    if (key === 'surveillance' || key === DEVICE_KEY) return [];
    if (key.startsWith('camera:') && lexicon.lacksLens(kind)) return 'camera';
    const vendor = lexicon.vendors.withId(value.trim().split('/').at(-1)?.toUpperCase());
    const phrases = vendor ? [{ vendor }] : lexicon.mentionsIn(value).phrases;
    return phrases.flatMap((phrase) => rivalIn(phrase, kind) ?? []);
  });
  return lexicon.kinds.filter((each) => rivals.includes(each));
}
