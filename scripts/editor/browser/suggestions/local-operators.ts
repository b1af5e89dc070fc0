// The operators that a mapper most likely wants: those they have typed, and those mapped nearby.
import { fold, metresBetween, readDevice } from '../../../tagging/index.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { positionOf } from '../page/position.js';

/** A JSON array of names, the latest first. Another shape needs another key. */
const STORAGE_KEY = 'surveillance-typed-operators';
const REMEMBERED = 10;
const NEARBY_METRES = 5000;

function typedOperators({ iD }: Editor): string[] {
  try {
    const stored: unknown = JSON.parse(iD.prefs(STORAGE_KEY) ?? '[]');
    return Array.isArray(stored) ? stored.filter((name) => typeof name === 'string') : [];
  } catch {
    return [];
  }
}

export function rememberOperator(editor: Editor, name: string): void {
  const names = [...new Set([name, ...typedOperators(editor)])].slice(0, REMEMBERED);
  editor.iD.prefs(STORAGE_KEY, JSON.stringify(names));
}

/** Nearest first, of what the map has loaded. A maker named as operator is usually a mistake. */
function nearbyOperators(
  { context, iD, vocabulary }: Editor,
  devices: readonly Entity[],
): string[] {
  const here = devices[0]?.extent(context.graph()).center();
  if (!here) return [];
  const makers = new Set(
    vocabulary.vendors.flatMap(({ name, spellings = [] }) => [name, ...spellings].map(fold)),
  );
  return context
    .history()
    .intersects(iD.geoExtent(here).padByMeters(NEARBY_METRES))
    .filter((other) => other.loc && hasDevice(other) && !devices.some(({ id }) => id === other.id))
    .map(({ tags, loc }) => ({ tags, metres: metresBetween(positionOf(here), positionOf(loc!)) }))
    .sort((a, b) => a.metres - b.metres)
    .flatMap(({ tags }) => readDevice(tags, vocabulary).operator ?? [])
    .filter((name) => !makers.has(fold(name)));
}

export function localOperators(editor: Editor, devices: readonly Entity[]): string[] {
  return [...new Set([...typedOperators(editor), ...nearbyOperators(editor, devices)])];
}
