import type { Format } from './facts.js';
import type { PhotoForm } from './photos.js';
import type { Phrase } from './phrases.js';

/** Right in substance, or nearly: `readings` are what it should be. One `certain` reading is safe. */
export interface Respelling {
  readings: string[];
  certain: boolean;
}

/** What can be wrong with a tag, whatever the other tags are. Each kind has one rule. */
export interface Diagnoses {
  /** A photo tag that leads to `source`. `remaining` are its other photos. */
  barredSource: { source: string; remaining: string };
  /** A value that the pack does not know, with a capital. */
  capitalised: { readings: string[] };
  /** `surveillance=no`. `remaining` are the other items of a list. */
  denial: { remaining: string };
  deprecated: Respelling;
  idFormat: Respelling;
  keySpelling: { intended: string };
  /** A list that has `ALPR` in it. */
  kindList: object;
  kindSpelling: Respelling;
  misplacedKind: { phrases: Phrase[]; certain: boolean };
  /** `moved` is the part of the value that belongs in `intended`, and `remaining` the rest. */
  misplacedValue: { intended: string; moved: string; remaining: string };
  misplacedVendor: object;
  outOfRange: { min?: number; max?: number };
  pasted: { tags: [string, string][] };
  photoFormat: { form: PhotoForm };
  placeholder: object;
  separator: Respelling;
  unknownValue: { readings: string[] };
  valueSpelling: Respelling;
  vendorSpelling: Respelling & { model?: string };
}

export type Diagnosis = { [Is in keyof Diagnoses]: { is: Is } & Diagnoses[Is] }[keyof Diagnoses];

/** One tag as the rules read it. `settled` is its value in the pack's spelling. */
export interface TagReading {
  key: string;
  value: string;
  settled: string;
  diagnosis?: Diagnosis;
  /** The form that its key's values have, if the pack's facts state one. */
  format?: Format;
}
