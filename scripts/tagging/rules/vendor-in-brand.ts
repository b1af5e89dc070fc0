import type { Subject } from '../device/device.js';
import { isBusiness } from '../device/host.js';
import { hasFittingId, meantValue } from '../device/maker-tags.js';
import { NOTHING, type Problem, type Rule } from '../findings/rule.js';
import { fold } from '../vocabulary/spelling.js';
import { MAKER_KEY, MODEL_KEY, wikidataKey } from '../tags.js';
import { isHouseholdName } from '../vocabulary/vendors.js';
import type { Vendor } from '../vocabulary/vocabulary.js';
import { mayHaveMade } from './vendor-as-operator.js';
import { shortNamesOf } from './vendor-short-name.js';

const BRAND_ID = wikidataKey('brand');
const MAKER_ID = wikidataKey(MAKER_KEY);

/** The maker's names that other businesses have too, as Axis is also a bank. */
export const ambiguousNamesOf = (vendor: Vendor): string[] =>
  isHouseholdName(vendor) ? [vendor.name] : shortNamesOf(vendor);

function report(device: Subject): Problem | undefined {
  const { tags, shared, lexicon, settled } = device;
  const brand = settled('brand');
  const brandId = meantValue(BRAND_ID, device);
  const match = brand === undefined ? undefined : lexicon.vendors.named(brand);
  const vendor = tags.brand === undefined ? lexicon.vendors.withId(brandId) : match?.vendor;
  const name = vendor?.name ?? brand;
  const key = tags.brand === undefined ? BRAND_ID : 'brand';
  if (name === undefined || lexicon.offers(key, tags[key] ?? '')) return undefined;
  if (
    shared &&
    (isBusiness(tags) ||
      (vendor && isHouseholdName(vendor)) ||
      !(key === BRAND_ID || match?.certain))
  )
    return undefined;
  // A chain's camera, tagged like the chain's shop.
  if (
    !vendor &&
    (tags['brand:wikipedia'] ?? [tags.name, tags.operator].find((each) => each === brand))
  )
    return undefined;

  const maker = settled(MAKER_KEY);
  const makerId = settled(MAKER_ID);
  const makerById = vendor ? undefined : lexicon.vendors.withId(makerId)?.name;
  const makerName = maker ? (lexicon.vendors.named(maker)?.vendor.name ?? maker) : makerById;
  // A brand beside a different maker may be a product line or a chain; vendor-conflict has the rest.
  if (makerName && fold(makerName) !== fold(name)) return undefined;

  // The id's own finding comes first, or the mistake would only move to another key.
  if (!hasFittingId('brand', vendor, device)) return { key, fixes: [] };
  const idsAgree =
    hasFittingId(MAKER_KEY, vendor, device) && (makerId ?? brandId) === (brandId ?? makerId);
  const change = {
    brand: undefined,
    [BRAND_ID]: undefined,
    ...(maker === undefined && { [MAKER_KEY]: name }),
    ...(match?.model && tags[MODEL_KEY] === undefined && { [MODEL_KEY]: match.model }),
    ...(makerId === undefined && brandId !== undefined && { [MAKER_ID]: brandId }),
  };
  const namesAgree = device.maker === name && (tags[MAKER_KEY] === undefined || maker === name);
  const isBorneOut = (maker ?? makerId ?? brandId) !== undefined;
  const mayBeChain =
    vendor &&
    !isBorneOut &&
    ambiguousNamesOf(vendor)
      .map(fold)
      .includes(fold(brand ?? '')) &&
    (device.kind === undefined || !mayHaveMade(vendor, device.kind));
  const safe = Boolean(match?.certain) && namesAgree && idsAgree && !mayBeChain;
  return { key, fixes: [{ change, safe }] };
}

export const vendorInBrand: Rule = {
  id: 'vendor-in-brand',
  severity: 'warning',
  title: 'Maker in brand',
  explanation:
    'The company that made a device goes in manufacturer. The key brand is for chains, such as shops and banks.',
  messages: { message: '{key}={value} seems to name the maker, which belongs in manufacturer.' },
  example: { 'surveillance:type': 'camera', brand: 'Flock Safety', 'brand:wikidata': 'Q108485435' },
  check: (device) => {
    const problem = (device.tags.brand ?? device.tags[BRAND_ID]) !== undefined && report(device);
    return problem ? [problem] : NOTHING;
  },
};
