// How each kind of device is drawn. The shapes differ, so that colour is never the only sign.
import { ALPR, KIND_KEY, stateOf, type Tags } from '../tagging/index.js';

export type SymbolName = 'reader' | 'camera' | 'gunshot' | 'guard' | 'disused' | 'other';

/** Paths are centred on 0, 0 and about 24 px across. White stands out on every colour. */
export const SYMBOLS: Readonly<Record<SymbolName, { path: string; colour: string }>> = {
  reader: { path: 'M-12,-9H12V9H-12Z', colour: '#c8431a' },
  camera: { path: 'M-10.5,0a10.5,10.5 0 1,0 21,0a10.5,10.5 0 1,0 -21,0Z', colour: '#1668c4' },
  gunshot: { path: 'M0,-13.5L13.5,0L0,13.5L-13.5,0Z', colour: '#a03ab4' },
  guard: { path: 'M-10,-10H10V3Q10,9 0,14Q-10,9 -10,3Z', colour: '#14784a' },
  disused: {
    path: 'M-6,-11L0,-5L6,-11L11,-6L5,0L11,6L6,11L0,5L-6,11L-11,6L-5,0L-11,-6Z',
    colour: '#686e75',
  },
  other: { path: 'M0,-15L14,9H-14Z', colour: '#8f6a00' },
};

const BY_KIND = new Map<string | undefined, SymbolName>([
  [ALPR, 'reader'],
  ['camera', 'camera'],
  ['gunshot_detector', 'gunshot'],
  ['guard', 'guard'],
]);

export function symbolOf(tags: Tags): SymbolName {
  return stateOf(tags) === 'disused' ? 'disused' : (BY_KIND.get(tags[KIND_KEY]) ?? 'other');
}
