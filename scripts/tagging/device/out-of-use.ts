// Tags such as `disused=yes`, which stand beside the live ones.
import { DEVICE_VALUE } from '../tags.js';
import { lexiconOf } from '../vocabulary/lexicon.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

export const saysOutOfUse = (key: string, value: string, vocabulary: Vocabulary): boolean =>
  lexiconOf(vocabulary).facts.outOfUseTags.some(
    (each) => each.key === key && each.values.includes(value.toLowerCase()),
  );

/** `disused=camera` is about the device even on a shared node, where `disused=yes` may not be. */
export const saysDeviceIsOutOfUse = (key: string, value: string, vocabulary: Vocabulary): boolean =>
  saysOutOfUse(key, value, vocabulary) &&
  [DEVICE_VALUE, ...lexiconOf(vocabulary).kinds].some(
    (word) => word.toLowerCase() === value.toLowerCase(),
  );
