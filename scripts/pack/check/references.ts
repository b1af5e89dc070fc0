import { groupBy } from '../../support/group-by.js';
import { NOUNS } from '../kinds.js';
import { LIMITS } from '../limits.js';
import {
  exists,
  FIELD_LISTS,
  bracedStrings,
  meansStock,
  qualifiedTarget,
  referencedId,
  type Aspect,
  type Link,
  type Target,
} from '../references.js';
import { LOST_ENTRY } from '../read/salvage.js';
import type { Finding } from '../rule.js';
import { valuesOf } from '../by-id.js';
import { didYouMean } from '../suggest.js';
import { fieldById, idsOf, presetById, type Check, type Context } from './check.js';

/** Says that there is no such preset or field, and what was probably meant. */
export function noSuch(context: Context, { kind, id }: Target): string {
  if (context.below.dropped[kind].includes(id))
    return `The ${NOUNS[kind]} "${id}" is dropped by an extended pack. Define it again, or remove this.`;
  const other = kind === 'presets' ? 'fields' : 'presets';
  const advice = exists(context, { kind: other, id })
    ? `That is the id of a ${NOUNS[other]}.`
    : `Add ${id}.json to the ${kind} folder, or remove this.`;
  return `There is no ${NOUNS[kind]} "${id}". ${didYouMean(id, idsOf(context, kind), advice)}`;
}

function* unknownTargets(context: Context, concerns: (link: Link) => boolean): Iterable<Finding> {
  for (const link of context.links) {
    if (!concerns(link) || exists(context, link.to)) continue;
    yield { file: link.source.file, path: link.to.path, message: noSuch(context, link.to) };
  }
}

const unknownField: Check = {
  id: 'unknown-field',
  severity: 'error',
  summary: 'A preset lists, or something refers to, a field that does not exist.',
  *check(context) {
    yield* unknownTargets(context, ({ to }) => to.kind === 'fields');
    for (const { file, data } of valuesOf(context.sources.presets)) {
      for (const list of FIELD_LISTS) {
        for (const [index, id] of data[list]?.entries() ?? []) {
          if (id === LOST_ENTRY || referencedId(id) !== undefined || fieldById(context, id))
            continue;
          const unbraced = id.replace(/^\{|\}$/g, '');
          const message = presetById(context, unbraced)
            ? `There is no field "${id}". To take the fields of that preset, write "{${unbraced}}".`
            : noSuch(context, { kind: 'fields', id });
          yield { file, path: [list, index], message };
        }
      }
    }
  },
};

const unknownPreset: Check = {
  id: 'unknown-preset',
  severity: 'error',
  summary: 'A `{reference}` names a preset that does not exist.',
  check: (context) =>
    unknownTargets(context, ({ to }) => to.kind === 'presets' && to.aspect !== 'replacement'),
};

const unknownReplacement: Check = {
  id: 'unknown-replacement',
  severity: 'error',
  summary: "A preset's `replacement` does not exist.",
  check: (context) => unknownTargets(context, ({ to }) => to.aspect === 'replacement'),
};

/** Whether the target has what is taken from it, itself or through a reference of its own. */
function provides(context: Context, { from, to }: Link): boolean {
  const source = meansStock(context, from, to) ? undefined : context.sources[to.kind][to.id];
  if (source)
    return (
      source.damaged || to.aspect in source.data || `${to.aspect}CrossReference` in source.data
    );
  const { english, ...tables } = context.stock ?? context.compiled;
  const members = { ...tables[to.kind][to.id], ...english[to.kind][to.id] };
  return (
    to.aspect === 'strings' ? ['options', 'types', 'labels', 'placeholders'] : [to.aspect]
  ).some((name) => name in members);
}

const OPTIONAL_ASPECTS = new Set<Aspect>([
  'placeholder',
  'strings',
  'icons',
  'locationSet',
  'relation',
]);

const emptyReference: Check = {
  id: 'empty-reference',
  severity: 'error',
  summary:
    'A reference asks for strings, a placeholder, icons, regions or roles that its target lacks.',
  *check(context) {
    for (const link of context.links) {
      const { aspect, id, kind, path } = link.to;
      if (!OPTIONAL_ASPECTS.has(aspect) || !exists(context, link.to) || provides(context, link))
        continue;
      const message = `The ${NOUNS[kind]} "${id}" has no "${aspect}" to take. Refer to one that has, or write it out here.`;
      yield { file: link.source.file, path, message };
    }
  },
};

const emptyListReference: Check = {
  id: 'empty-list-reference',
  severity: 'warning',
  summary: 'A `{preset}` in `fields` or `moreFields` names a preset that has no such list.',
  *check(context) {
    for (const link of context.links) {
      const { aspect, id, path } = link.to;
      if (aspect !== 'fields' && aspect !== 'moreFields') continue;
      if (!exists(context, link.to) || provides(context, link)) continue;
      const other = aspect === 'fields' ? 'moreFields' : 'fields';
      const advice = provides(context, { ...link, to: { ...link.to, aspect: other } })
        ? `Its "${other}" are taken only from within "${other}". Remove this, or list the fields.`
        : 'Remove this, or list the fields.';
      const message = `The preset "${id}" has no "${aspect}", so this adds nothing. ${advice}`;
      yield { file: link.source.file, path, message };
    }
  },
};

const malformedReference: Check = {
  id: 'malformed-reference',
  severity: 'error',
  summary: 'A reference lacks a brace, or the `presets/` or `fields/` that its place needs.',
  *check({ sources }) {
    for (const { file, data } of [...valuesOf(sources.presets), ...valuesOf(sources.fields)]) {
      for (const name in data) {
        const isText = name === 'name' || name === 'label' || name === 'placeholder';
        if (!isText && !name.endsWith('CrossReference')) continue;
        const text: unknown = Reflect.get(data, name);
        if (typeof text !== 'string') continue;
        const halfBraced = /^(\{[\w/@:-]+|[\w/@:-]+\})$/.test(text);
        if (name === 'locationSetCrossReference' && !qualifiedTarget(text)) {
          yield { file, path: [name], message: 'Write this as "{presets/id}" or "{fields/id}".' };
        } else if (isText ? halfBraced : referencedId(text) === undefined) {
          yield {
            file,
            path: [name],
            message: `A reference stands in braces. Write "{${text.replace(/[{}]/g, '')}}".`,
          };
        }
      }
    }
    for (const { file, data } of valuesOf(sources.categories)) {
      if (referencedId(data.name) === undefined) continue;
      yield {
        file,
        path: ['name'],
        message: "A category's name cannot be a reference. Write it out.",
      };
    }
    for (const { file, data } of valuesOf(sources.fields)) {
      for (const [path, text] of bracedStrings(data)) {
        const id = referencedId(text);
        if (id === undefined || qualifiedTarget(text)) continue;
        yield { file, path, message: `Write this as "{presets/${id}}" or "{fields/${id}}".` };
      }
    }
  },
};

const nodeOf = (aspect: Aspect, { kind, id }: Target): string => `${aspect} ${kind} ${id}`;

const circularReference: Check = {
  id: 'circular-reference',
  severity: 'error',
  summary: `References or replacements form a circle, or a chain of more than ${LIMITS.referenceChain}.`,
  check(context) {
    const followed = context.links.filter(
      ({ from, to }) =>
        to.path[0] !== 'strings' && (to.aspect === 'replacement' || !meansStock(context, from, to)),
    );
    const outgoing = groupBy(followed, ({ from, to }) => nodeOf(to.aspect, from));
    const lengths = new Map<string, number>();
    const findings: Finding[] = [];
    const report = ({ source, to }: Link, message: string): void =>
      void findings.push({ file: source.file, path: to.path, message });

    /** The length of the longest chain from `node`. `trail` is the links that led to it. */
    function visit(node: string, trail: Link[]): number {
      let longest = lengths.get(node);
      if (longest !== undefined) return longest;
      lengths.set(node, (longest = 0));
      for (const link of outgoing.get(node) ?? []) {
        const next = nodeOf(link.to.aspect, link.to);
        const path = [...trail, link];
        const start = path.findIndex(({ from, to }) => nodeOf(to.aspect, from) === next);
        if (start !== -1) {
          const circle = [...path.slice(start).map(({ from }) => from.id), link.to.id].join(' → ');
          report(link, `These refer to each other in a circle: ${circle}. Write one of them out.`);
          continue;
        }
        const length = path.length > LIMITS.referenceChain ? path.length : 1 + visit(next, path);
        if (length <= LIMITS.referenceChain) longest = Math.max(longest, length);
        else
          report(
            link,
            `This is part of a chain of more than ${LIMITS.referenceChain} references. Refer to its end directly.`,
          );
      }
      lengths.set(node, longest);
      return longest;
    }

    for (const node of outgoing.keys()) visit(node, []);
    return findings;
  },
};

export const REFERENCE_CHECKS = [
  unknownField,
  unknownPreset,
  unknownReplacement,
  emptyReference,
  emptyListReference,
  malformedReference,
  circularReference,
];
