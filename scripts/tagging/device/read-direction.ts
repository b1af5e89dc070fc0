import { parseDirection, type ParsedDirection } from '../direction/parse.js';
import { PLAIN_FULL_TURN } from '../direction/readings.js';
import type { Tags } from '../tags.js';
import { lexiconOf, type Lexicon } from '../vocabulary/lexicon.js';
import { settle } from '../vocabulary/pack-spelling.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

const ONLY_PLAIN_FULL_TURN = new RegExp(`^${PLAIN_FULL_TURN}$`);

const looksOneWay = (tags: Tags, lexicon: Lexicon): boolean =>
  Object.entries(lexicon.facts.oneWayTags).some(([key, values]) =>
    values.includes(settle(key, tags[key] ?? '', lexicon)),
  );

/** What a direction means on a device with these tags. If its lens looks one way, `360` is north. */
export function readDirection(value: string, tags: Tags, vocabulary: Vocabulary): ParsedDirection {
  // Not `360°`, which is how mappers say "all round" in words.
  const isNorth = ONLY_PLAIN_FULL_TURN.test(value) && looksOneWay(tags, lexiconOf(vocabulary));
  return parseDirection(isNorth ? '0' : value);
}
