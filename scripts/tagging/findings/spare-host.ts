// Holds for every rule: on a shared node, a fix changes no tag of the host's but the one reported.
import type { Subject } from '../device/device.js';
import { isHostTag, mayBeHostsKey } from '../device/host.js';
import { familyOf, splitShared } from '../device/ownership.js';
import type { Proposal } from './fixes.js';
import type { Problem } from './rule.js';

export function sparingHost(
  fixes: Proposal[],
  { key: reported, alsoAbout = [] }: Problem,
  { shared, tags, lexicon }: Subject,
): Proposal[] {
  if (!shared) return fixes;
  const { host } = splitShared(tags, lexicon.vocabulary);
  const families = [reported, ...alsoAbout].map(familyOf);
  const changesHost = ([key, value]: [string, string | undefined]): boolean => {
    if (value === tags[key] || families.includes(familyOf(key))) return false;
    if (Object.hasOwn(host, key)) return true;
    // A tag of the host's may move to a free key, as `Name` does to `name`.
    const isMoved = Object.hasOwn(host, reported) && value === tags[reported];
    return value !== undefined && !isMoved && (mayBeHostsKey(key) || isHostTag(key, value));
  };
  return fixes.filter(({ change }) => !Object.entries(change).some(changesHost));
}
