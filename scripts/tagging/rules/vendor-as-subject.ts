import type { Subject } from '../device/device.js';
import { possibleFix, type Proposal } from '../findings/fixes.js';
import { keyFor } from '../findings/move-value.js';
import { NOTHING, type Rule } from '../findings/rule.js';
import { MAKER_KEY, MAKER_KEYS, OPERATOR_KEYS } from '../tags.js';
import { isHouseholdName } from '../vocabulary/vendors.js';
import type { Vendor } from '../vocabulary/vocabulary.js';

/** The keys that link to a page about the object itself. */
const LINK_KEYS = ['wikidata', 'wikipedia'];

function vendorIn(key: string, { tags, lexicon }: Subject): Vendor | undefined {
  const value = tags[key]?.trim();
  if (value === undefined) return undefined;
  if (key === 'wikidata') return lexicon.vendors.withId(value.toUpperCase());
  const match = lexicon.vendors.named(value.replace(/^[a-z-]+:/, ''));
  return match?.certain && !isHouseholdName(match.vendor) ? match.vendor : undefined;
}

/** Moves the links under the key that names this company, or would. */
function fixesFor(vendor: Vendor, device: Subject): Proposal[] {
  const { tags, maker, settled, lexicon } = device;
  const links = LINK_KEYS.filter((key) => vendorIn(key, device) === vendor);
  const namesVendor = (key: string): boolean =>
    lexicon.vendors.named(settled(key) ?? '')?.vendor === vendor;
  const isMaker = (maker ?? vendor.name) === vendor.name && settled(MAKER_KEY) === undefined;
  const owner =
    MAKER_KEYS.find(namesVendor) ??
    (isMaker ? keyFor(MAKER_KEY, device) : OPERATOR_KEYS.find(namesVendor));
  const change: Record<string, string | undefined> = {};
  for (const key of links) {
    const to = `${owner}:${key}`;
    change[key] = undefined;
    if (owner && tags[to] === undefined)
      change[to] = key === 'wikidata' ? vendor.wikidata : tags[key];
  }
  return [possibleFix(change)];
}

export const vendorAsSubject: Rule = {
  id: 'vendor-as-subject',
  severity: 'warning',
  title: 'Link to the maker in place of the device',
  explanation:
    'The keys wikidata and wikipedia are for a page about this very object. The maker’s id goes in manufacturer:wikidata.',
  messages: { message: '{key}={value} is about the company {vendor}, not about this device.' },
  example: { 'surveillance:type': 'camera', manufacturer: 'Genetec', wikidata: 'Q30295174' },
  check: (device) => {
    for (const key of LINK_KEYS) {
      const vendor = vendorIn(key, device);
      // The host may be the company's own office.
      if (!vendor || (device.shared && device.maker !== vendor.name)) continue;
      return [{ key, params: { vendor: vendor.name }, fixes: fixesFor(vendor, device) }];
    }
    return NOTHING;
  },
};
