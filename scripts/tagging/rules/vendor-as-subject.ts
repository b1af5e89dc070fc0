import type { Subject } from '../device/device.js';
import { isBusiness } from '../device/host.js';
import { LINK_KEYS, linkedVendor } from '../device/vendor-links.js';
import { possibleFix, type Proposal } from '../findings/fixes.js';
import { keyFor } from '../findings/move-value.js';
import { NOTHING, type Rule } from '../findings/rule.js';
import { MAKER_KEY, MAKER_KEYS, OPERATOR_KEYS } from '../tags.js';
import type { Vendor } from '../vocabulary/vocabulary.js';

/** Moves the links under the key that names this company, or would. */
export function movedLinks(links: string[], vendor: Vendor, device: Subject): Proposal[] {
  const { tags, maker, settled, lexicon } = device;
  const namesVendor = (key: string): boolean =>
    lexicon.vendors.named(settled(key) ?? '')?.vendor === vendor;
  const isMaker = (maker ?? vendor.name) === vendor.name && settled(MAKER_KEY) === undefined;
  const owner =
    MAKER_KEYS.find(namesVendor) ??
    (isMaker ? keyFor(MAKER_KEY, device) : OPERATOR_KEYS.find(namesVendor));
  const change: Record<string, string | undefined> = {};
  for (const key of links) {
    const isId = key !== 'wikipedia';
    const to = `${owner}:${isId ? 'wikidata' : key}`;
    change[key] = undefined;
    if (owner && tags[to] === undefined) change[to] = isId ? vendor.wikidata : tags[key];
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
    const { tags, shared, maker, lexicon } = device;
    for (const key of LINK_KEYS) {
      const vendor = linkedVendor(key, tags, lexicon);
      // The host may be the company's own office.
      if (!vendor || (shared && (maker !== vendor.name || isBusiness(tags)))) continue;
      const links = LINK_KEYS.filter((each) => linkedVendor(each, tags, lexicon) === vendor);
      const fixes = movedLinks(links, vendor, device);
      return [{ key, params: { vendor: vendor.name }, alsoAbout: links, fixes }];
    }
    return NOTHING;
  },
};
