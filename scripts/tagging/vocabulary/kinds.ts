// A kind of device is a preset. The pack's facts add what a preset cannot say.
import { DEVICE_KEY, DEVICE_VALUE, KIND_KEY, valueOf, type Tags } from '../tags.js';
import type { KnownFacts } from './facts.js';

/** What a kind's preset says of it. */
export interface KindPreset {
  /** The value of `surveillance:type`. */
  value: string;
  preset: string;
  /** In English. */
  name: string;
  /** Its form asks which way it faces, or something else about a camera. */
  hasLens: boolean;
}

export type KindFacts = KnownFacts['kinds'][string];

/** It has no preset if only the facts know it. */
export type Kind = Partial<KindPreset> & KindFacts & { value: string; hasLens: boolean };

/** By kind, the id of the preset that says of a device its kind and nothing else. */
export function kindPresets(
  presets: Readonly<Record<string, { tags: Tags; searchable?: boolean }>>,
): Map<string, string> {
  return new Map(
    Object.entries(presets).flatMap(([id, { tags, searchable }]): [string, string][] => {
      const kind = valueOf(tags, KIND_KEY);
      const isPlain = tags[DEVICE_KEY] === DEVICE_VALUE && Object.keys(tags).length === 2;
      return kind && kind !== '*' && isPlain && searchable !== false ? [[kind, id]] : [];
    }),
  );
}

/** The kinds that the facts describe, in their order, and then those that only have a preset. */
export function describeKinds(presets: readonly KindPreset[], { kinds }: KnownFacts): Kind[] {
  const values = new Set([...Object.keys(kinds), ...presets.map(({ value }) => value)]);
  return [...values].map((value) => ({
    value,
    hasLens: true,
    ...presets.find((preset) => preset.value === value),
    ...valueOf(kinds, value),
  }));
}
