// What facts.json says of kinds must be about kinds that exist, and must keep them apart.
import { KIND_KEY } from '../../tagging/tags.js';
import { factsOf, factsOver } from '../../tagging/vocabulary/facts.js';
import { kindPresets, type KindFacts } from '../../tagging/vocabulary/kinds.js';
import { presetsOver } from '../makers/plan.js';
import type { Finding } from '../rule.js';
import { didYouMean } from '../suggest.js';
import type { Check, Context } from './check.js';

export const kindsWithPresets = ({ compiled, stock }: Context): string[] => [
  ...kindPresets(presetsOver(compiled, stock)).keys(),
];

/** Those with a preset, and those that only the inherited facts describe. */
export const knownKinds = (context: Context): string[] => [
  ...kindsWithPresets(context),
  ...Object.keys(factsOf(context.below).kinds),
];

interface Described {
  at: Omit<Finding, 'message'>;
  value: string;
  kind: KindFacts;
  others: [value: string, kind: KindFacts][];
}

/** For each kind that this pack's facts describe: all that is said of it, and of the others. */
function describedKinds(context: Context): Described[] {
  const { facts } = context.sources;
  if (!facts || facts.damaged) return [];
  const all = Object.entries(factsOver(factsOf(context.below), facts.data).kinds);
  return all
    .filter(([value]) => Object.hasOwn(facts.data.kinds ?? {}, value))
    .map(([value, kind]) => ({
      at: { file: facts.file, path: ['kinds', value], atKey: true },
      value,
      kind,
      others: all.filter(([other]) => other !== value),
    }));
}

const unknownKind: Check = {
  id: 'unknown-kind',
  severity: 'warning',
  summary: 'facts.json describes a kind of device that has no preset.',
  *check(context) {
    const { facts } = context.sources;
    if (!facts || facts.damaged) return;
    const { file, data } = facts;
    const described = [
      ...describedKinds(context),
      ...Object.keys(data.deviceWords ?? {}).map((value) => ({
        value,
        at: { file, path: ['deviceWords', value], atKey: true },
      })),
      ...(data.kindsRunByMaker ?? []).map((value, index) => ({
        value,
        at: { file, path: ['kindsRunByMaker', index] },
      })),
    ];
    const known = knownKinds(context);
    for (const { at, value } of described.filter(({ value }) => !known.includes(value))) {
      const advice = didYouMean(value, known, 'Add one, or remove this entry.');
      yield { ...at, message: `No searchable preset has just ${KIND_KEY}=${value}. ${advice}` };
    }
  },
};

/** What two kinds must not share, in words, if they do. */
type Clash = (a: KindFacts, b: KindFacts) => string | undefined;

const sharedId: Clash = ({ id }, other) => (id && id === other.id ? `the id "${id}"` : undefined);

const sharedLook: Clash = ({ shape, colour }, other) =>
  shape && colour && shape === other.shape && colour === other.colour
    ? `a ${colour} ${shape}`
    : undefined;

const kindIdTaken: Check = {
  id: 'kind-id-taken',
  severity: 'warning',
  summary: 'Two kinds of device have one id in facts.json, so the later one goes without.',
  *check(context) {
    for (const { at, kind, others } of describedKinds(context)) {
      const [owner] = others.find(([, other]) => sharedId(kind, other)) ?? [];
      if (owner) yield { ...at, message: `${owner} has the id "${kind.id}" too. Choose another.` };
    }
  },
};

const kindsLookAlike: Check = {
  id: 'kinds-look-alike',
  severity: 'warning',
  summary: 'Two kinds of device have the same shape and colour in facts.json.',
  *check(context) {
    for (const { at, kind, others } of describedKinds(context)) {
      const { shape, colour } = kind;
      const [twin] = others.find(([, other]) => sharedLook(kind, other)) ?? [];
      if (twin)
        yield { ...at, message: `${twin} is a ${colour} ${shape} too. Change one of the two.` };
    }
  },
};

export const KIND_CHECKS: Check[] = [unknownKind, kindIdTaken, kindsLookAlike];

export const KIND_CLASHES: [Check, Clash][] = [
  [kindIdTaken, sharedId],
  [kindsLookAlike, sharedLook],
];
