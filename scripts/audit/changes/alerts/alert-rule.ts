import type { OsmElement } from '../../../osm/element.js';
import { groupBy } from '../../../support/group-by.js';
import { type Device, fold, readDevice, type Vocabulary } from '../../../tagging/index.js';
import type { Change } from '../change.js';

/** Changes this close to one another are in one place, such as a town and its outskirts. */
export const PLACE_METRES = 20_000;

export interface Scene {
  changes: Change[];
  edits: Edit[];
  /** The devices before the changes. */
  devices: readonly OsmElement[];
  /** Over how many days the changes were made. It is at least 1. */
  days: number;
  /** Multiplies the fixed limits, where the changes of several runs are added up. */
  leniency: number;
  /** The changes that the rules before this one have raised an alert for. */
  told: ReadonlySet<Change>;
  vocabulary: Vocabulary;
  /** Whether the input shows that an object is deleted, and does not merely lack it. */
  isDeleted(id: string): boolean;
}

/** Changes that are worth a look, and why. */
export interface Reason {
  changes: Change[];
  /** Further changes that it accounts for, without listing them. */
  standsFor?: Change[];
  /** Those of its changes that did more than it says, and so are left to the general alerts too. */
  partly?: Change[];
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
