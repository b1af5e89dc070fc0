import {
  DEVICE_KEY,
  DEVICE_VALUE,
  DISUSED_KEY,
  KIND_KEY,
  type Tags,
} from '../../../tagging/index.js';
import type { Profile } from '../../overview/device-rows.js';
import { symbolOf, SYMBOLS, type SymbolName } from '../../symbols.js';
import { svg } from '../page/elements.js';

export const KINDS = Object.keys(SYMBOLS) as SymbolName[];

/** Enough tags to choose a symbol and a preset by. */
export const tagsOf = ({ kind, disused }: Profile): Tags => ({
  [disused ? DISUSED_KEY : DEVICE_KEY]: DEVICE_VALUE,
  ...(kind && { [KIND_KEY]: kind }),
});

const kinds = new WeakMap<Profile, SymbolName>();

export function kindOf(profile: Profile): SymbolName {
  if (!kinds.has(profile)) kinds.set(profile, symbolOf(tagsOf(profile)));
  return kinds.get(profile)!;
}

export function kindIcon(kind: SymbolName): SVGElement {
  const { path, colour } = SYMBOLS[kind];
  const frame = { class: 'device-kind', viewBox: '-16 -16 32 32', 'aria-hidden': true };
  return svg('svg', frame, svg('path', { d: path, fill: colour }));
}
