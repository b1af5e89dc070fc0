import type { Editor } from '../page/editor.js';

/**
 * iD checks restored edits at once, and not again when the map around them arrives. On a slow link
 * it so takes a member of a multipolygon for an untagged line, blocks the upload and offers to delete it.
 */
export function recheckErrorsAsMapArrives({ context }: Editor): void {
  context.history().on('merge.stale-errors', () => {
    const validator = context.validator();
    const ids = validator
      .getIssues({ what: 'edited', where: 'all' })
      .flatMap(({ severity, entityIds }) => (severity === 'error' ? entityIds : []));
    if (ids.length > 0) void validator.revalidate(ids);
  });
}
