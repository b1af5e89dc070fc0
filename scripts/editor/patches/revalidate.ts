import type { BundlePatch } from '../bundle-patch.js';

const next = 'validator.revalidateUnsquare = () => {';

/** iD checks an object again only when it is edited, not when the presets or rules change. */
export default {
  feature: 'page',
  find: next,
  replace: `validator.revalidate = async (ids) => {
      const edited = ids.filter((id) => id in _completeDiff || id in _headCache.issuesByEntityID);
      await Promise.all([
        validateEntitiesAsync(ids, _baseCache),
        validateEntitiesAsync(edited, _headCache)
      ]);
      updateResolvedIssues(edited);
      await validator.validate();
    };
    ${next}`,
} satisfies BundlePatch;
