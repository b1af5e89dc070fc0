import { valueOf } from '../../tagging/index.js';
import {
  type Alert,
  type Change,
  type ChangeSummary,
  type Detail,
  DETAILS,
  type How,
  type KeyCount,
} from './change.js';
import { changedKeys, timesChanged } from './wording.js';

function countKeys(changes: Change[]): KeyCount[] {
  const counts = new Map<string, KeyCount>();
  for (const { how, before, after } of changes) {
    if (!how.includes('retagged') || !before || !after) continue;
    for (const key of changedKeys(before.tags, after.tags)) {
      const count = counts.get(key) ?? { key, added: 0, changed: 0, removed: 0 };
      counts.set(key, count);
      if (valueOf(before.tags, key) === undefined) count.added++;
      else if (valueOf(after.tags, key) === undefined) count.removed++;
      else count.changed++;
    }
  }
  return [...counts.values()].sort(
    (a, b) => timesChanged(b) - timesChanged(a) || (a.key < b.key ? -1 : 1),
  );
}

export function summarize(
  devicesBefore: number,
  changes: Change[],
  alerts: Alert[],
): ChangeSummary {
  const sum = (countIn: (change: Change) => number | boolean): number =>
    changes.reduce((total, change) => total + Number(countIn(change)), 0);
  const count = (way: How): number => sum(({ how }) => how.includes(way));
  const [added, removed] = [count('added'), count('removed')];
  const byDetail = (Object.keys(DETAILS) as Detail[])
    .map((name) => [name, sum(({ detail }) => detail === name)] as const)
    .filter(([, total]) => total > 0);
  return {
    added,
    removed,
    retagged: count('retagged'),
    moved: count('moved'),
    devicesBefore,
    devicesAfter: devicesBefore + added - removed,
    changes: changes.length,
    byDetail: Object.fromEntries(byDetail),
    keys: countKeys(changes),
    findings: sum(({ findings }) => findings.length),
    settled: sum(({ settled }) => settled.length),
    alerts: alerts.length,
    changesInAlerts: new Set(alerts.flatMap(({ ids }) => ids)).size,
  };
}
