// What iD's own validators have already said about an object.
import type { Tags } from '../../../tagging/index.js';
import type { Action, Context, Entity, Graph, Issue } from './types/index.js';

/** The names that iD gives the issues that we look at. */
export const ISSUE_NAMES = {
  outdated: 'outdated_tags',
  suspiciousName: 'suspicious_name',
  close: 'close_nodes',
  detached: 'detached',
} as const;

/** Those that look at the same tags as our rules. Their first fix only ever performs an action. */
const ABOUT_TAGS: string[] = [ISSUE_NAMES.outdated, ISSUE_NAMES.suspiciousName];

/**
 * The tags as iD's own fixes would leave them. Its issues do not say which tags they are about,
 * so this tries each fix on a copy of the graph.
 */
export function tagsAfterStockFixes(
  entity: Entity,
  graph: Graph,
  issues: readonly Issue[],
  context: Context,
): Tags {
  let fixed = graph;
  const trial: Context = Object.assign(Object.create(context), {
    entity: (id: string) => fixed.entity(id),
    perform: (action: Action) => (fixed = action(fixed)),
  });
  for (const issue of issues) {
    if (ABOUT_TAGS.includes(issue.type)) issue.fixes(trial)[0]?.onClick?.(trial);
  }
  return fixed.entity(entity.id).tags;
}

/** Has iD's own fixes for tags and for close nodes hand their step to `perform`. */
export function redirectStockFixes(
  issues: readonly Issue[],
  perform: (action: Action, annotation: string) => void,
): void {
  for (const issue of issues) {
    const { type, dynamicFixes } = issue;
    if (![...ABOUT_TAGS, ISSUE_NAMES.close].includes(type)) continue;
    issue.dynamicFixes = (context) =>
      dynamicFixes.call(issue, context).map((fix) => {
        const { onClick } = fix;
        const redirected: Context = Object.assign(Object.create(context), { perform });
        return Object.assign(fix, { onClick: onClick && (() => onClick.call(fix, redirected)) });
      });
  }
}

/** Takes back iD's advice to move two points apart, for the pairs of ids where it is wrong. */
export function withdrawTooClose(issues: Issue[], isWrong: (ids: string[]) => boolean): void {
  const kept = issues.filter(
    ({ type, subtype, entityIds }) =>
      type !== ISSUE_NAMES.close || subtype !== ISSUE_NAMES.detached || !isWrong(entityIds),
  );
  if (kept.length < issues.length) issues.splice(0, issues.length, ...kept);
}
