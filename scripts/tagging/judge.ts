// The rules, as the judge of their own fixes.
import { isDevice } from './device/candidates.js';
import type { CheckOptions, Subject } from './device/device.js';
import { readSubject } from './device/read-device.js';
import type { Judge } from './findings/acceptable.js';
import type { Problem, Rule } from './findings/rule.js';
import { memoize } from './memoize.js';
import { DEVICE_RULES } from './rules/index.js';
import { DEVICE_KEY, DEVICE_VALUE, type Tags } from './tags.js';
import { lexiconOf } from './vocabulary/lexicon.js';
import type { Vocabulary } from './vocabulary/vocabulary.js';

const REJECTING = DEVICE_RULES.filter(({ severity }) => severity !== 'info');

function problemsIn(
  tags: Tags,
  rules: readonly Rule[],
  vocabulary: Vocabulary,
  options?: CheckOptions,
): Problem[] {
  if (!isDevice(tags)) return [];
  const subject = readSubject(tags, vocabulary, options);
  return rules.flatMap((rule) => rule.check(subject));
}

const doubters = new WeakMap<Vocabulary, Judge['doubts']>();

/** Most fixes write the same few tags, so each is tried once. */
function doubterOf(vocabulary: Vocabulary): Judge['doubts'] {
  let doubts = doubters.get(vocabulary);
  if (!doubts) {
    const lexicon = lexiconOf(vocabulary);
    const byKey = memoize((key) =>
      memoize((value) => {
        // Words such as `Falcon` are wrong only beside a certain maker or kind.
        if (!lexicon.offers(key, value) && lexicon.mentionsIn(value).phrases.length > 0)
          return true;
        const alone = { [DEVICE_KEY]: DEVICE_VALUE, [key]: value };
        return problemsIn(alone, DEVICE_RULES, vocabulary).some((problem) => problem.key === key);
      }),
    );
    doubters.set(vocabulary, (doubts = (key, value) => byKey(key)(value)));
  }
  return doubts;
}

export function judgeFor({ lexicon: { vocabulary }, onWay, today }: Subject): Judge {
  return {
    doubts: doubterOf(vocabulary),
    problemsIn: (tags) => problemsIn(tags, REJECTING, vocabulary, { onWay, today }),
  };
}
