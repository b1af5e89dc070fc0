import { elementId, type OsmElement } from '../../osm/element.js';
import type { TableFacts } from '../../osm/reader.js';
import { requireHeap } from '../../support/heap.js';
import { counted } from '../../support/words.js';
import { isDevice, type Vocabulary } from '../../tagging/index.js';
import type { Scene } from './alerts/alert-rule.js';
import { findAlerts, type Raised } from './alerts/index.js';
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

/** About how much each takes: a change with its findings, its alerts and its lines in a report. */
export const HEAP_BYTES = { device: 550, removal: 2500, change: 6500 };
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
  return compareWithReasons(before, after, vocabulary, options).comparison;
}

export interface Reasoned {
  comparison: Comparison;
  raised: Raised[];
}

/** The same, for a daily job, which must know what each alert accounts for. */
export function compareWithReasons(
  before: readonly OsmElement[],
  after: readonly OsmElement[],
  vocabulary: Vocabulary,
  { deleted = [], days = 1, table }: CompareOptions,
  { isSum, leniency }: Pick<Scene, 'isSum' | 'leniency'> = { isSum: false, leniency: 1 },
): Reasoned {
  const tolerance = toleranceOf(before, after);
  const deletions = new Map(deleted.map((element) => [elementId(element), element]));
  const changes = pairUp(before, after, tolerance)
    .flatMap((pair) => {
      const deletion = pair.after ? undefined : deletions.get(elementId(namerOf(pair)));
      return classify(pair, tolerance, deletion) ?? [];
    })
    .sort(byId);

  requireHeap(
    changes.reduce(
      (sum, { after: now }) => sum + (now ? HEAP_BYTES.change : HEAP_BYTES.removal),
      HEAP_BYTES.device * before.length,
    ),
    `${counted(changes.length, 'device')} changed, which may itself be a reason to look. A report of so many`,
  );
  linkReplacements(changes, vocabulary);
  addFindings(changes, { before, after }, vocabulary, table);
  const devices = before.filter(({ tags }) => isDevice(tags));
  const raised = findAlerts({
    ...{ changes, devices, vocabulary, isSum, leniency },
    days: Math.max(1, days),
    isDeleted: (id) => deletions.has(id),
  });
  const alerts = raised.map(({ alert }) => alert);
  const summary = summarize(devices.length, changes, alerts);
  return { comparison: { summary, changes, alerts }, raised };
}
