import { NOTHING, type Rule } from '../findings/rule.js';
import { MAKER_KEY, MAKER_KEYS, wikidataKey } from '../tags.js';
import { isUnset } from './position-unset.js';

const NAME_KEYS = [...MAKER_KEYS, 'brand'];
const KEYS = [...NAME_KEYS, ...NAME_KEYS.map(wikidataKey)];

export const vendorOutsideRegion: Rule = {
  id: 'vendor-outside-region',
  severity: 'warning',
  title: 'Maker outside its regions',
  explanation:
    'Some apps fill in a maker by default, which has put devices in countries where their maker has none. Name only a maker that you have recognised.',
  messages: { message: '{vendor} is not known to operate here, as of {date}. Is the maker right?' },
  example: { 'surveillance:type': 'camera', manufacturer: 'Flock Safety' },
  exampleOptions: { position: { lat: 52.23, lon: 21.01 } },
  check: ({ position, maker, lexicon, settled }) => {
    const { vendors } = lexicon;
    const match = position && maker !== undefined ? vendors.named(maker) : undefined;
    if (!position || !match?.certain || !match.vendor.regions) return NOTHING;
    const { vendor } = match;
    if (lexicon.operatesAt(vendor, position) || isUnset(position) || Number.isNaN(position.lat))
      return NOTHING;
    const key = KEYS.find((each) => {
      const value = settled(each) ?? '';
      return (vendors.withId(value) ?? vendors.named(value)?.vendor) === vendor;
    });
    // No fix: only someone who has seen the device can say who made it.
    const params = { vendor: vendor.name, date: match.vendor.regions.date };
    return [{ key: key ?? MAKER_KEY, params, fixes: [] }];
  },
};
