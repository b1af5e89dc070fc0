// The markers of devices. Their shapes differ, so that colour is never the only sign.
import { COLOURS, looksOf, OTHER_COLOUR, SHAPES } from '../pack/kind-looks.js';
import {
  KIND_KEY,
  kindsOf,
  stateOf,
  type Kind,
  type Tags,
  type Vocabulary,
} from '../tagging/index.js';

export interface DeviceSymbol {
  /** Names it in the ids of messages, and in the filter that the browser keeps. */
  id: string;
  path: string;
  colour: string;
  /** The value of `surveillance:type`, and its preset. */
  kind?: string;
  preset?: string;
  /** In English, for one device and for several. Without them, the preset's name serves. */
  label?: string;
  plural?: string;
}

export const DISUSED: DeviceSymbol = {
  id: 'disused',
  path: 'M-6,-11L0,-5L6,-11L11,-6L5,0L11,6L6,11L0,5L-6,11L-11,6L-5,0L-11,-6Z',
  colour: '#686e75',
  label: 'Switched off',
  plural: 'Disused devices',
};

export const OTHER: DeviceSymbol = {
  id: 'other',
  path: 'M0,-15L14,9H-14Z',
  colour: COLOURS[OTHER_COLOUR],
  label: 'Other or unknown',
  plural: 'Other devices',
};

const made = new WeakMap<Vocabulary, DeviceSymbol[]>();

/** One for each of the pack's kinds, then `DISUSED` and `OTHER`. */
export function symbolsOf(vocabulary: Vocabulary): readonly DeviceSymbol[] {
  if (!made.has(vocabulary)) {
    const kinds = kindsOf(vocabulary);
    // Two kinds with one id would be counted as one.
    const ownId = (kind: Kind): string | undefined =>
      kinds.find(({ id }) => id === kind.id) === kind ? kind.id : undefined;
    const ofKinds = looksOf(kinds).map(({ kind, shape, colour }) => ({
      id: ownId(kind) ?? `type:${encodeURIComponent(kind.value)}`,
      path: SHAPES[shape],
      colour: COLOURS[colour],
      kind: kind.value,
      preset: kind.preset,
      label: kind.label,
      plural: kind.plural ?? kind.label,
    }));
    made.set(vocabulary, [...ofKinds, DISUSED, OTHER]);
  }
  return made.get(vocabulary)!;
}

export function symbolOf(tags: Tags, vocabulary: Vocabulary): DeviceSymbol {
  if (stateOf(tags) === 'disused') return DISUSED;
  const value = tags[KIND_KEY] ?? '';
  return symbolsOf(vocabulary).find(({ kind }) => kind === value) ?? OTHER;
}

/** The ids under which a pack translates a symbol's names. */
export const nameIds = ({ id }: DeviceSymbol): Record<'label' | 'plural', string> => ({
  label: `symbol.${id}`,
  plural: `overview.kind.${id}`,
});
