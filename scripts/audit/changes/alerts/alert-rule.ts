import type { OsmElement } from '../../../osm/element.js';
import { groupBy } from '../../../support/group-by.js';
import {
  type Device,
  familyOf,
  fold,
  isMakerKey,
  readDevice,
  type Vocabulary,
} from '../../../tagging/index.js';
import { MAKER_KEYS } from '../../../tagging/tags.js';
import type { Change } from '../change.js';
import type { Part, Telling, Told } from './told.js';

/** Changes this close to one another are in one place, such as a town and its outskirts. */
export const PLACE_METRES = 20_000;

export interface Scene {
  changes: Change[];
  edits: Edit[];
  /** The devices before the changes. */
  devices: readonly OsmElement[];
  /** Over how many days the changes were made. It is at least 1. */
  days: number;
  /** The changes of several runs are added up. It is then not known how an earlier device went. */
  isSum: boolean;
  /** Multiplies the fixed limits. */
  leniency: number;
  /** What the rules before this one have said. */
  told: Told;
  vocabulary: Vocabulary;
  /** Whether the input shows that an object is deleted, and does not merely lack it. */
  isDeleted(id: string): boolean;
}

/** Changes that are worth a look, and why. */
export interface Reason extends Telling {
  /** Whatever comes from the map is a `{placeholder}`, so that each report can keep it text. */
  template: string;
  values?: Record<string, string>;
}

export interface AlertRule {
  id: string;
  title: string;
  find(scene: Scene): Reason[];
}

export const additionsIn = (changes: Change[]): Change[] =>
  changes.filter(({ how }) => how.includes('added'));

export const isAboutMaker = (part: Part): boolean =>
  typeof part === 'string' &&
  (isMakerKey(part) ||
    familyOf(part) === 'brand' ||
    MAKER_KEYS.some((key) => part.startsWith(key)));

export const broughtIn = (change: Change, rule: string): boolean =>
  change.findings.some((finding) => finding.rule === rule);

/** A device that is on the map at both dates, under one id or two. */
export interface Edit {
  change: Change;
  was: Device;
  is: Device;
}

export function editsAmong(changes: Change[], vocabulary: Vocabulary): Edit[] {
  const replaced = new Map(
    changes.flatMap((one) => (one.replacedBy ? [[one.replacedBy, one]] : [])),
  );
  return changes.flatMap((change) => {
    const before = (change.how.includes('retagged') ? change : replaced.get(change.id))?.before;
    if (!before || !change.after) return [];
    const was = readDevice(before.tags, vocabulary);
    return { change, was, is: readDevice(change.after.tags, vocabulary) };
  });
}

/** The changes in which `valueOf` went from one value to another, grouped by the two values. */
export function swapsIn(
  scene: Scene,
  valueOf: (device: Device) => string | undefined,
): { changes: Change[]; values: { from: string; to: string } }[] {
  const swaps = scene.edits.flatMap(({ change, was, is }) => {
    const [from, to] = [valueOf(was), valueOf(is)];
    return from && to && fold(from) !== fold(to) ? { change, values: { from, to } } : [];
  });
  return [...groupBy(swaps, ({ values }) => JSON.stringify(values))].map(([values, own]) => ({
    changes: own.map(({ change }) => change),
    values: JSON.parse(values),
  }));
}
