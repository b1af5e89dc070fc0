import { asBearing } from '../findings/as-bearing.js';
import { eachFormatted, respell, type Rule } from '../findings/rule.js';
import { likelyValues } from '../vocabulary/likely-values.js';

const NUMBER = String.raw`-?(?:\d+(?:\.\d+)?|\.\d+)`;
/** A camera that tilts has a range. */
const AMOUNT = `${NUMBER}(?: ?- ?${NUMBER})?`;

/** OpenStreetMap allows a length to state its unit, after a space. */
const VALID = {
  degrees: new RegExp(`^${AMOUNT}$`),
  metres: new RegExp(`^(?:${AMOUNT}(?: (?:m|cm|ft))?|${NUMBER}'(?: ?${NUMBER}")?)$`),
};

/** Units as people write them, and what to write in their place. */
const UNITS: Record<keyof typeof VALID, [written: RegExp, usual: string][]> = {
  // In `15°30` the sign parts degrees from minutes.
  degrees: [[/(?<=\d)\s*(?:[°º˚]|deg(?:rees?)?)(?![\d.])/gi, '']],
  metres: [
    [/(?<=\d)\s*(?:m|м|met(?:er|re|ro)s?)\.?$/i, ''],
    [/(?<=\d)\s*(?:ft|feet|foot)\.?$/i, ' ft'],
    [/(?<=\d)\s*cm$/i, ' cm'],
  ],
};

export const numberFormat: Rule = {
  id: 'number-format',
  severity: 'warning',
  title: 'Malformed number',
  explanation:
    'A number has a decimal point, not a comma. Angles are in degrees and lengths in metres, so neither needs its unit.',
  messages: {
    message: '{key}={value} is usually written {suggestion}.',
    likely: '{key}={value} probably means {suggestion}.',
    unreadable: '{key}={value} is not a number.',
  },
  example: { 'surveillance:type': 'camera', 'camera:angle': '15°' },
  check: eachFormatted(['degrees', 'metres'], ({ key, value, format }, device) => {
    const unit = format === 'degrees' ? format : 'metres';
    const isValid = (text: string): boolean =>
      text.split(';').every((item) => VALID[unit].test(item.trim()));
    if (isValid(value)) return undefined;
    const bare = value
      .split(';')
      .map((item) => UNITS[unit].reduce((text, each) => text.replace(...each), item.trim()))
      .join(';');
    if (isValid(bare)) return respell({ key, readings: [bare], certain: true });
    // `1,200` may be 1.2 or 1200.
    const thousands = /\d,\d{3}\b/.test(bare) ? [bare.replaceAll(',', '')] : [];
    const guesses = [bare.replace(/(?<=\d),(?=\d)|(?<=\d)\.\.(?=\d)/g, '.'), ...thousands];
    const readings = [...guesses, ...likelyValues(key, value, device.lexicon)].filter(isValid);
    if (readings.length > 0) return respell({ key, readings, certain: false });
    return { variant: 'unreadable', fixes: unit === 'degrees' ? asBearing(key, device) : [] };
  }),
};
