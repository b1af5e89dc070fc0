import { mayBeHostsKey } from '../../../tagging/device/host.js';
import type { Lexicon } from '../../../tagging/vocabulary/lexicon.js';
import { modelMismatch } from '../../../tagging/rules/model-mismatch.js';
import { mayHaveMade, vendorAsOperator } from '../../../tagging/rules/vendor-as-operator.js';
import { vendorConflict } from '../../../tagging/rules/vendor-conflict.js';
import { ambiguousNamesOf, vendorInBrand } from '../../../tagging/rules/vendor-in-brand.js';
import { vendorNameMissing } from '../../../tagging/rules/vendor-name-missing.js';
import { shortNamesOf, vendorShortName } from '../../../tagging/rules/vendor-short-name.js';
import { vendorSpelling } from '../../../tagging/rules/vendor-spelling.js';
import { vendorWikidataMismatch } from '../../../tagging/rules/vendor-wikidata-mismatch.js';
import { vendorWikidataMissing } from '../../../tagging/rules/vendor-wikidata-missing.js';
import {
  ALPR,
  COMPANY_KEYS,
  KIND_KEY,
  MAKER_KEY,
  MAKER_KEYS,
  MODEL_KEY,
  OPERATOR_KEYS,
  wikidataKey,
} from '../../../tagging/tags.js';
import { fold } from '../../../tagging/vocabulary/spelling.js';
import {
  GUESSABLE_LENGTH,
  isHouseholdName,
  LEGAL_FORM,
  namesOf,
} from '../../../tagging/vocabulary/vendors.js';
import type { Vendor } from '../../../tagging/vocabulary/vocabulary.js';
import {
  classFor,
  equals,
  has,
  holds,
  isMatch,
  isMatchOrEmpty,
  lacks,
  mark,
  matches,
  mismatches,
  quote,
  report,
  tag,
  tagText,
} from '../mapcss.js';
import { anyOf, exactly, isNear, literal, phrase, spelledAnyhow } from '../patterns.js';
import { kindClass, meaningful, unreported } from './tags.js';

const MAKER_ID = wikidataKey(MAKER_KEY);
const BRAND_ID = wikidataKey('brand');

/** Conditions: `key` surely names the vendor, or at least resembles its name. */
const surely = (key: string, { name }: Vendor): string => `.${classFor('is', `${key}:${name}`)}`;
const perhaps = (key: string, { name }: Vendor): string => `.${classFor('like', `${key}:${name}`)}`;
const idPattern = ({ wikidata }: Vendor): string => (wikidata ? `(?i: *${wikidata} *)` : '(?!)');

/** Alternative conditions: `manufacturer` names nobody, or this vendor. */
const makerFits = (vendor: Vendor): string[] => [
  `!.${classFor('named', MAKER_KEY)}`,
  perhaps(MAKER_KEY, vendor),
];

function recognition(key: string, vendor: Vendor): string[] {
  const bare = spelledAnyhow([vendor.name.replace(LEGAL_FORM, '')]);
  const certain = `${spelledAnyhow(namesOf(vendor))}|${bare}(?i:${LEGAL_FORM.source})`;
  const whole = [
    ...(isHouseholdName(vendor) ? [] : [`${phrase(namesOf(vendor))}.*`]),
    idPattern(vendor),
    spelledAnyhow(vendor.models?.map(({ name }) => name) ?? []),
  ];
  const similar = [
    isMatch(whole.join('|'), tag(key)),
    ...namesOf(vendor)
      .filter((name) => !isHouseholdName(vendor) || fold(name).length >= GUESSABLE_LENGTH)
      .map((name) => isNear(key, name)),
  ];
  const isOne = `${meaningful(key)}[${quote(key)}!~/;/]`;
  return [
    mark(surely(key, vendor).slice(1), meaningful(key) + matches(key, certain)),
    mark(
      perhaps(key, vendor).slice(1),
      surely(key, vendor),
      `${isOne}!.${classFor('vendor', key)}${holds(similar.join(' || '))}`,
    ),
  ];
}

function spellingChecks(key: string, vendor: Vendor): string[] {
  const check = {
    key,
    params: { suggestion: quote(vendor.name) },
    sets: classFor('reported', key),
  };
  const differs =
    unreported(key) +
    mismatches(key, `${literal(vendor.name)}|${spelledAnyhow(vendor.acceptedNames ?? [])}`);
  return [
    ...shortNamesOf(vendor).map((name) =>
      report(vendorShortName, {
        ...check,
        when: `${differs}!.${kindClass(ALPR)}${equals(key, name)}`,
        fix: { [key]: quote(vendor.name) },
      }),
    ),
    report(vendorSpelling, {
      ...check,
      when: differs + surely(key, vendor),
      fix: { [key]: quote(vendor.name) },
    }),
    report(vendorSpelling, { ...check, when: differs + perhaps(key, vendor), variant: 'likely' }),
  ];
}

function brandChecks(vendor: Vendor, { kinds }: Lexicon): string[] {
  const check = { key: 'brand', sets: classFor('reported', 'brand') };
  const branded = `${unreported('brand')}!.${isHouseholdName(vendor) ? 'shared' : 'business'}${surely('brand', vendor)}`;
  const idsAgree = [BRAND_ID, MAKER_ID].map((key) =>
    holds(isMatchOrEmpty(key, `|${vendor.wikidata ?? ''}`)),
  );
  const alone = MAKER_KEYS.filter((key) => key !== MAKER_KEY).map(lacks);
  // It may be a chain's name, unless an id or the kind of device bears the maker out.
  const isOfKind = kinds.flatMap((kind) =>
    mayHaveMade(vendor, kind) ? `.${kindClass(kind)}` : [],
  );
  const borneOut = [
    mismatches('brand', spelledAnyhow(ambiguousNamesOf(vendor))),
    has(BRAND_ID),
    has(MAKER_ID),
    ...isOfKind,
  ];
  const makers = [...borneOut.map((each) => lacks(MAKER_KEY) + each), surely(MAKER_KEY, vendor)];
  const movable = makers.map((maker) =>
    [branded, '!.shared', maker, ...alone, ...idsAgree].join(''),
  );
  const fix = { [MAKER_KEY]: quote(vendor.name), brand: undefined };
  const withId = { ...fix, [MAKER_ID]: quote(vendor.wikidata ?? ''), [BRAND_ID]: undefined };
  const named = [branded, `${unreported('brand')}!.shared${perhaps('brand', vendor)}`];
  return [
    vendor.wikidata
      ? report(vendorInBrand, {
          ...check,
          when: movable.map((each) => each + has(BRAND_ID)),
          fix: withId,
        })
      : '',
    report(vendorInBrand, { ...check, when: movable, fix }),
    report(vendorInBrand, {
      ...check,
      when: named.flatMap((brand) => makerFits(vendor).map((maker) => brand + maker)),
    }),
  ];
}

function operatorChecks(vendor: Vendor, { kinds, facts }: Lexicon): string[] {
  if (isHouseholdName(vendor)) return [];
  const otherKinds = kinds
    .filter((kind) => facts.kindsRunByMaker.includes(kind) || !mayHaveMade(vendor, kind))
    .map((kind) => `!.${kindClass(kind)}`);
  const makers = [
    `!.shared!.${classFor('named', MAKER_KEY)}${lacks('brand')}`,
    surely(MAKER_KEY, vendor),
    `!.${classFor('named', MAKER_KEY)}!.business${surely('brand', vendor)}`,
  ];
  return OPERATOR_KEYS.map((key) => {
    const named = unreported(key) + surely(key, vendor) + otherKinds.join('');
    return report(vendorAsOperator, { key, when: makers.map((maker) => named + maker) });
  });
}

function idChecks(vendor: Vendor, { vocabulary }: Lexicon): string[] {
  if (!vendor.wikidata) return [];
  const params = { vendor: quote(vendor.name), suggestion: quote(vendor.wikidata) };
  const knownIds = exactly(vocabulary.vendors.flatMap(({ wikidata }) => wikidata ?? []));
  return [
    ...COMPANY_KEYS.flatMap((nameKey) => {
      const key = wikidataKey(nameKey);
      const check = { key, params: { ...params, other: tagText(nameKey) } };
      const isStray =
        matches(key, `(?!${knownIds}$)Q[1-9]\\d*`) + (mayBeHostsKey(nameKey) ? '!.shared' : '');
      const isOthers = `${meaningful(nameKey)}!${perhaps(nameKey, vendor)}${matches(key, idPattern(vendor))}`;
      return [
        report(vendorWikidataMismatch, { ...check, when: surely(nameKey, vendor) + isStray }),
        report(vendorWikidataMismatch, { ...check, when: isOthers, variant: 'other-vendor' }),
      ];
    }),
    report(vendorInBrand, {
      key: BRAND_ID,
      when: makerFits(vendor).map(
        (maker) =>
          `.device!.business${lacks('brand')}${matches(BRAND_ID, idPattern(vendor))}${maker}`,
      ),
    }),
    report(vendorWikidataMissing, {
      key: MAKER_ID,
      when: surely(MAKER_KEY, vendor) + lacks(MAKER_ID) + mismatches(BRAND_ID, idPattern(vendor)),
      params,
    }),
    report(vendorNameMissing, {
      key: MAKER_KEY,
      when: `.device${lacks(MAKER_KEY)}!${perhaps('brand', vendor)}${matches(MAKER_ID, idPattern(vendor))}`,
      params: { ...params, other: tagText(MAKER_ID) },
    }),
  ];
}

function conflictChecks(vendor: Vendor, { vocabulary: { vendors }, kinds }: Lexicon): string[] {
  const family = vendors.filter(
    (other) => other === vendor || other.parent === vendor.name || vendor.parent === other.name,
  );
  const isOtherMaker = [
    `${meaningful(MAKER_KEY)}!.shared`,
    ...family.map((other) => `!${perhaps(MAKER_KEY, other)}`),
    vendor.parent ? mismatches(MAKER_KEY, literal(vendor.parent)) : '',
  ].join('');
  const ownModels = vendor.models ?? [];
  return [
    ...[...MAKER_KEYS.filter((key) => key !== MAKER_KEY), 'brand'].map((key) =>
      report(vendorConflict, {
        key,
        when: surely(key, vendor) + isOtherMaker,
        params: { other: tagText(MAKER_KEY) },
      }),
    ),
    ...ownModels.flatMap(({ name, type }) => {
      const fitting = ownModels.flatMap((model) => (model.name === name ? [model.type] : []));
      const wrongKinds = kinds.filter((kind) => !fitting.some((each = kind) => each === kind));
      if (wrongKinds.length === 0) return [];
      return report(modelMismatch, {
        key: MODEL_KEY,
        when: wrongKinds.flatMap((kind) =>
          [...MAKER_KEYS, 'brand'].map(
            (key) =>
              `${surely(key, vendor)}.${kindClass(kind)}${equals(MODEL_KEY, name)}${key === MAKER_KEY ? '' : lacks(MAKER_KEY)}`,
          ),
        ),
        params: { expected: quote(`${KIND_KEY}=${type}`), other: tagText(KIND_KEY) },
      });
    }),
  ];
}

export function vendorChecks(lexicon: Lexicon): string[] {
  const { vendors } = lexicon.vocabulary;
  const isNoChain = [
    lacks('brand:wikipedia'),
    ...['name', 'operator'].map((key) => holds(`any(${tag(key)}, "") != ${tag('brand')}`)),
  ].join('');
  const names = exactly(vendors.map(({ name }) => name));
  return [
    mark(classFor('named', MAKER_KEY), meaningful(MAKER_KEY)),
    // Most values are a vendor's exact name, and need not be compared with every other's.
    ...COMPANY_KEYS.map((key) => mark(classFor('vendor', key), `.device${matches(key, names)}`)),
    ...COMPANY_KEYS.flatMap((key) => vendors.flatMap((vendor) => recognition(key, vendor))),
    ...vendors.flatMap((vendor) => [
      ...MAKER_KEYS.flatMap((key) => spellingChecks(key, vendor)),
      ...brandChecks(vendor, lexicon),
      ...operatorChecks(vendor, lexicon),
      ...idChecks(vendor, lexicon),
      ...conflictChecks(vendor, lexicon),
    ]),
    report(vendorInBrand, {
      key: 'brand',
      when: `${unreported('brand')}!.shared!.${classFor('named', MAKER_KEY)}${mismatches(MAKER_ID, anyOf(vendors.map(idPattern)))}${isNoChain}`,
    }),
  ];
}
