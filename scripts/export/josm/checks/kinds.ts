import type { Lexicon } from '../../../tagging/vocabulary/lexicon.js';
import { phrasesOf, type Phrase } from '../../../tagging/vocabulary/phrases.js';
import { cameraTagWithoutCamera } from '../../../tagging/rules/camera-tag-without-camera.js';
import { nameIsDescription } from '../../../tagging/rules/name-is-description.js';
import { typeInWrongKey } from '../../../tagging/rules/type-in-wrong-key.js';
import { typeList } from '../../../tagging/rules/type-list.js';
import { typeMissing } from '../../../tagging/rules/type-missing.js';
import { typeSpelling } from '../../../tagging/rules/type-spelling.js';
import { vendorInWrongKey } from '../../../tagging/rules/vendor-in-wrong-key.js';
import { rivalIn } from '../../../tagging/device/rival-kinds.js';
import { ALPR, DEVICE_KEY, KIND_KEY } from '../../../tagging/tags.js';
import {
  classFor,
  holds,
  isMatch,
  lacks,
  mark,
  matches,
  mismatches,
  quote,
  report,
} from '../mapcss.js';
import { phrase, spelledAnyhow } from '../patterns.js';
import { deviceWithKeyLike, kindClass, MATCHED_KEY, unreported } from './tags.js';
import { spellingsOf } from './values.js';

const GAP = '[^\\p{L}\\p{N}]';

const containing = (pattern: string): string => `(?:.*${GAP})?${pattern}.*`;

/** The conditions under which no other tag speaks for another kind than `kind`. */
function unrivalled(kind: string, { vocabulary, lacksLens }: Lexicon): string {
  const ids = vocabulary.vendors.flatMap((vendor): [string, Phrase][] =>
    vendor.wikidata ? [[vendor.wikidata, { vendor }]] : [],
  );
  const rivals = [...phrasesOf(vocabulary), ...ids].filter(([, meaning]) => rivalIn(meaning, kind));
  const otherValues = `join_list(" ", tag_regex("^(?!(surveillance|${DEVICE_KEY})$).*"))`;
  const pattern = containing(phrase(rivals.map(([text]) => text)));
  const lensless = lacksLens(kind) ? '[!/^camera:/]' : '';
  return lensless + holds(`!${isMatch(pattern, `any(${otherValues}, "")`)}`);
}

function checksForKind(kind: string, lexicon: Lexicon): string[] {
  const spelled = spelledAnyhow(spellingsOf(KIND_KEY, kind, lexicon));
  const key = 'surveillance';
  const misplaced = unreported(key) + matches(key, spelled);
  const sets = classFor('reported', key);
  const isKind = `.${kindClass(kind)}`;
  const repeated = matches(KIND_KEY, `${spelled}(?:[;,]${spelled})+`);
  return [
    mark(
      kindClass(kind),
      `.device${matches(KIND_KEY, spelled)}`,
      `.device${repeated}`,
      misplaced + lacks(KIND_KEY) + unrivalled(kind, lexicon),
    ),
    report(typeSpelling, {
      key: KIND_KEY,
      when: unreported(KIND_KEY) + repeated,
      params: { suggestion: quote(kind) },
      fix: { [KIND_KEY]: quote(kind) },
      sets: classFor('reported', KIND_KEY),
    }),
    mark('typeElsewhere', misplaced),
    report(typeInWrongKey, {
      key,
      when: misplaced + lacks(KIND_KEY) + isKind,
      fix: { [key]: undefined, [KIND_KEY]: quote(kind) },
      sets,
    }),
    report(typeInWrongKey, { key, when: misplaced + isKind, fix: { [key]: undefined }, sets }),
    lexicon.lacksLens(kind)
      ? report(cameraTagWithoutCamera, {
          key,
          when: [
            `${deviceWithKeyLike('^camera:')}${isKind}!.shared`,
            `${deviceWithKeyLike('^camera:(?!direction$)')}${isKind}.shared`,
          ],
          params: { key: MATCHED_KEY, kind: quote(kind) },
        })
      : '',
  ];
}

/** Sets each kind's class, and finds kinds and makers where they do not belong. */
export function kindChecks(lexicon: Lexicon): string[] {
  const phrases = phrasesOf(lexicon.vocabulary);
  const phraseThat = (test: (meaning: Phrase) => unknown): string =>
    phrase(phrases.flatMap(([text, meaning]) => (test(meaning) ? text : [])));
  const kindPhrase = phraseThat(({ kind, weak }) => kind && !weak);
  const vendorPhrase = phraseThat(({ vendor, weak }) => vendor && !weak);
  const anyKind = spelledAnyhow(
    lexicon.kinds.flatMap((kind) => spellingsOf(KIND_KEY, kind, lexicon)),
  );
  const otherKeys = [...lexicon.lists.values()].flatMap(({ key, names }) =>
    names || key === KIND_KEY ? [] : key,
  );
  const sets = classFor('reported', KIND_KEY);
  const listing = (kind: string): string =>
    unreported(KIND_KEY) +
    matches(KIND_KEY, `(?=.+[;,|/+&].)(?:.*[;,|/+&]_?)?${kind}(?:[;,|/+&].*)?`);
  return [
    ...lexicon.kinds.flatMap((kind) => checksForKind(kind, lexicon)),
    report(typeList, {
      key: KIND_KEY,
      when: listing(spelledAnyhow(spellingsOf(KIND_KEY, ALPR, lexicon))),
      sets,
    }),
    mark(sets, listing(anyKind)),
    ...lexicon.kinds.map((kind) =>
      report(typeSpelling, {
        key: KIND_KEY,
        variant: 'likely',
        when:
          unreported(KIND_KEY) +
          matches(
            KIND_KEY,
            phraseThat((each) => each.kind === kind && !each.weak),
          ),
        params: { suggestion: quote(kind) },
        sets,
      }),
    ),
    ...[...new Set(['surveillance', ...otherKeys])].flatMap((key) => {
      const naming = (pattern: string): string =>
        unreported(key) + matches(key, key === 'surveillance' ? containing(pattern) : pattern);
      const done = classFor('reported', key);
      return [
        mark('typeElsewhere', naming(kindPhrase)),
        report(typeInWrongKey, { key, when: naming(kindPhrase), sets: done }),
        report(vendorInWrongKey, { key, when: naming(vendorPhrase), sets: done }),
      ];
    }),
    report(typeMissing, {
      key: KIND_KEY,
      when: `.device${lacks(KIND_KEY)}!.typeElsewhere${mismatches('surveillance', '.*type=.*')}`,
    }),
    report(nameIsDescription, {
      key: 'name',
      when:
        `${unreported('name')}!.shared` +
        matches('name', `${GAP}*(?>${phraseThat(() => true)}${GAP}*)+`) +
        matches(
          'name',
          containing(phraseThat(({ weak, kind = '' }) => !weak && !lexicon.lacksLens(kind))),
        ),
    }),
  ];
}
