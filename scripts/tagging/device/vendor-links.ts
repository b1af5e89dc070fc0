// Links that are meant for the object itself, but lead to a maker of devices.
import type { Tags } from '../tags.js';
import type { Lexicon } from '../vocabulary/lexicon.js';
import { wordsOf } from '../vocabulary/spelling.js';
import { isHouseholdName } from '../vocabulary/vendors.js';
import type { Vendor } from '../vocabulary/vocabulary.js';

/** The keys that link to a page about the object itself. */
export const LINK_KEYS: readonly string[] = ['wikidata', 'wikipedia'];

const COMPANY_SUFFIX =
  /[ _]\((?:company|Unternehmen|entreprise|empresa|azienda|bedrijf|przedsiębiorstwo)\)$/i;

/** The maker that this key links to, if any. */
export function linkedVendor(key: string, tags: Tags, lexicon: Lexicon): Vendor | undefined {
  const value = LINK_KEYS.includes(key) ? tags[key]?.trim() : undefined;
  if (value === undefined) return undefined;
  if (key === 'wikidata') return lexicon.vendors.withId(value.toUpperCase());
  const title = value.replace(/^[a-z-]+:/, '');
  const { vendor, certain } = lexicon.vendors.named(title.replace(COMPANY_SUFFIX, '')) ?? {};
  if (!vendor || !certain || isHouseholdName(vendor)) return undefined;
  // A page with one word for a title, such as `Axon`, is often about something else.
  const isSure = wordsOf(title).length > 1 || linkedVendor('wikidata', tags, lexicon) === vendor;
  return isSure ? vendor : undefined;
}
