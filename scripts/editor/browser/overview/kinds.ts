import { DEVICE_KEY, DEVICE_VALUE, DISUSED_KEY, KIND_KEY } from '../../../tagging/index.js';
import type { Tags, Vocabulary } from '../../../tagging/index.js';
import type { Profile } from '../../overview/device-rows.js';
import { symbolOf, type DeviceSymbol } from '../../symbols.js';

/** Enough tags to choose a symbol and a preset by. */
export const tagsOf = ({ kind, disused }: Profile): Tags => ({
  [disused ? DISUSED_KEY : DEVICE_KEY]: DEVICE_VALUE,
  ...(kind && { [KIND_KEY]: kind }),
});

const known = new WeakMap<Profile, { vocabulary: Vocabulary; symbol: DeviceSymbol }>();

/** Remembered, since every pan of the map asks it of thousands of profiles. */
export function symbolFor(profile: Profile, vocabulary: Vocabulary): DeviceSymbol {
  if (known.get(profile)?.vocabulary !== vocabulary)
    known.set(profile, { vocabulary, symbol: symbolOf(tagsOf(profile), vocabulary) });
  return known.get(profile)!.symbol;
}
