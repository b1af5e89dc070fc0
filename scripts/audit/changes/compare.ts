import { elementId, type OsmElement } from '../../osm/element.js';
import type { TableFacts } from '../../osm/reader.js';
import { isDevice, type Vocabulary } from '../../tagging/index.js';
import { findAlerts } from './alerts/index.js';
import type { Change, Comparison } from './change.js';
import { classify, namerOf } from './classify.js';
import { addFindings } from './findings.js';
import { pairUp } from './pairs.js';
import { linkReplacements } from './replacements.js';
import { toleranceOf } from './rounding.js';
import { summarize } from './summary.js';

export interface CompareOptions {
  /**
   * The objects that are known to be deleted, each with its changeset if that is known. Any other
   * object that `after` lacks may have lost only its device's tags, so its host raises no alert.
   */
  deleted?: readonly OsmElement[];
  /** The days between the two sets. In more days, more changes are ordinary. The default is 1. */
  days?: number;
  /** Given if the later set is a table. What that does not give of a device is no finding. */
  table?: TableFacts;
}

const TYPE_ORDER = { node: 0, way: 1, relation: 2 };

function byId(first: Change, second: Change): number {
  const [a, b] = [namerOf(first), namerOf(second)];
  return TYPE_ORDER[a.type] - TYPE_ORDER[b.type] || a.id - b.id;
}

/** Says what happened to the devices between two sets of map objects. */
export function compareElements(
  before: readonly OsmElement[],
  after: readonly OsmElement[],
  vocabulary: Vocabulary,
  options: CompareOptions = {},
): Comparison {
  return compareLeniently(before, after, vocabulary, options, 1);
}

/** The same, with the alerts' fixed limits `leniency` times as high. */
export function compareLeniently(
  before: readonly OsmElement[],
  after: readonly OsmElement[],
  vocabulary: Vocabulary,
  { deleted = [], days = 1, table }: CompareOptions,
  leniency: number,
): Comparison {
  const tolerance = toleranceOf(before, after);
  const deletions = new Map(deleted.map((element) => [elementId(element), element]));
  const changes = pairUp(before, after, tolerance)
    .flatMap((pair) => {
      const deletion = pair.after ? undefined : deletions.get(elementId(namerOf(pair)));
      return classify(pair, tolerance, deletion) ?? [];
    })
    .sort(byId);

  linkReplacements(changes, vocabulary);
  addFindings(changes, { before, after }, vocabulary, table);
  const devices = before.filter(({ tags }) => isDevice(tags));
  const alerts = findAlerts({
    ...{ changes, devices, vocabulary, leniency },
    days: Math.max(1, days),
    isDeleted: (id) => deletions.has(id),
  });
  return { summary: summarize(devices.length, changes, alerts), changes, alerts };
}
