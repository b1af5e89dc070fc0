// What to tell a user whose filter may not have taken what they meant.
import { closest } from '../pack/suggest.js';
import { printable } from '../support/printable.js';
import { grouped } from '../support/words.js';
import { isNearMiss } from '../tagging/index.js';
import type { Criterion, DeviceFilter } from './device-filter.js';

const MOST_NAMED = 5;
/** Anything shorter is a part of too many names. */
const SHORTEST_PART = 3;

const quoted = (text: string): string => `"${printable(text)}"`;

function inBrief(items: string[]): string {
  const rest = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${grouped(rest)} more` : '');
}

function resembles(value: string, text: string, { reader }: Criterion): boolean {
  const [key, typed] = [reader.keyOf(value), reader.keyOf(text)];
  return (typed.length >= SHORTEST_PART && key.includes(typed)) || isNearMiss(typed, key);
}

/** Those of `values` that `text` asks for. */
function matchesOf(text: string, criterion: Criterion, values = criterion.seen): string[] {
  const keys = criterion.keysOf(text);
  return [...values].filter((value) => keys.includes(criterion.reader.keyOf(value)));
}

const isFound = (text: string, criterion: Criterion): boolean =>
  matchesOf(text, criterion).length > 0;

const isKnown = (text: string, { reader }: Criterion): boolean =>
  reader.known.includes(reader.meaningOf(text));

function namesSeveral(text: string, criterion: Criterion): boolean {
  const parts = text
    .split(/[,;]/)
    .map((part) => part.trim())
    .filter(Boolean);
  return (
    parts.length > 1 && parts.every((one) => isKnown(one, criterion) || isFound(one, criterion))
  );
}

/** `ALPR,camera` finds the few devices that are mapped as both, and so may seem to have worked. */
function listWarning(text: string, criterion: Criterion): string[] {
  // Semicolons ask for a list as it is mapped.
  if (text.includes(';')) return [];
  const isList = matchesOf(text, criterion).some((value) => value.includes(';'));
  if (!isList && (isKnown(text, criterion) || !namesSeveral(text, criterion))) return [];
  const { trait } = criterion;
  return [
    `warning: ${quoted(text)} is taken as one ${trait}, and matches only devices that are mapped ` +
      `with all of it. For several, give --${trait} once for each.`,
  ];
}

function hintFor(text: string, criterion: Criterion): string | undefined {
  const { trait, reader, seen } = criterion;
  if (isKnown(text, criterion)) return undefined;
  if (namesSeveral(text, criterion)) return `Give --${trait} once for each.`;
  const names = [...new Set([...reader.known, ...seen])].filter(Boolean);
  const likely =
    reader.likelyMeaningOf?.(text) ?? closest(text, reader.known) ?? closest(text, names);
  const similar = likely ? [likely] : names.filter((name) => resembles(name, text, criterion));
  if (similar.length > 1) return `Similar ones are ${inBrief(similar.map(quoted))}.`;
  if (similar[0]) return `Did you mean ${quoted(similar[0])}?`;
  return trait === 'kind' ? `The pack's kinds are ${reader.known.join(', ')}.` : undefined;
}

function warningAbout(text: string, criterion: Criterion): string {
  const meaning = isKnown(text, criterion) ? criterion.reader.meaningOf(text) : text;
  if (matchesOf(text, criterion, criterion.guessed).length > 0) {
    return `warning: only devices that were left out may have the ${criterion.trait} ${quoted(meaning)}.`;
  }
  const fact = `warning: no device has the ${criterion.trait} ${quoted(meaning)}.`;
  return [fact, hintFor(text, criterion)].filter(Boolean).join(' ');
}

/** One police force is mapped under several names, and the user may know only one of them. */
function similarNames(found: string[], criterion: Criterion): string[] {
  const similar = [...criterion.keptOut]
    .filter(([value]) => found.some((text) => resembles(value, text, criterion)))
    .sort(([, a], [, b]) => b - a)
    .map(([value, count]) => `${quoted(value)} (${grouped(count)})`);
  if (similar.length === 0 || criterion.trait === 'kind') return [];
  return [`Left out, although their ${criterion.trait} has a similar name: ${inBrief(similar)}.`];
}

/** Lines for standard error, once `filter` has judged every device. */
export function adviceOn({ criteria }: DeviceFilter, mayAnyMatch: boolean): string[] {
  let isEachFound = true;
  const lines = criteria.flatMap((criterion) => {
    const given = [...new Set(criterion.given)];
    const found = given.filter((text) => isFound(text, criterion));
    isEachFound &&= found.length > 0;
    return [
      ...given.filter((text) => !found.includes(text)).map((text) => warningAbout(text, criterion)),
      ...found.flatMap((text) => listWarning(text, criterion)),
      ...similarNames(found, criterion),
    ];
  });
  if (mayAnyMatch || !isEachFound || criteria.length < 2) return lines;
  const asked = criteria.map(
    ({ trait, given }) => `the ${trait} ${given.map(quoted).join(' or ')}`,
  );
  return [...lines, `warning: no device has ${asked.join(' and also ')}.`];
}
