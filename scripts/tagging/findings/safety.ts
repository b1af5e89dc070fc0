import type { Subject } from '../device/device.js';
import { mayBeHostsKey } from '../device/host.js';
import { isMakerKey, keyOnNode } from '../device/ownership.js';
import { MAKER_KEYS, wikidataKey } from '../tags.js';
import type { Fix } from './fixes.js';
import type { Finding } from './rule.js';

const namesMaker = (key: string): boolean =>
  [...MAKER_KEYS, 'brand'].some((name) => key === name || key === wikidataKey(name));

const keysOf = (fix: Fix): string[] => [...Object.keys(fix.set), ...fix.remove];

/**
 * Holds for every rule: no safe fix touches a host's tag, undoes an earlier safe fix, or firms up
 * a maker that is outside its regions.
 */
export function withdrawRiskyFixes(
  findings: readonly Finding[],
  { shared, tags, lexicon }: Subject,
): void {
  const safeFixes: Fix[] = [];
  for (const { fixes } of findings) for (const fix of fixes) if (fix.safe) safeFixes.push(fix);
  const isMakerInDoubt = findings.some(({ rule }) => rule === 'vendor-outside-region');
  if (safeFixes.length < 2 && !shared && !isMakerInDoubt) return;
  const isHosts = (key: string): boolean =>
    mayBeHostsKey(key) || (isMakerKey(key) && keyOnNode(key, tags, lexicon.vocabulary) !== key);
  const promised = new Map<string, string | undefined>();
  for (const fix of safeFixes) {
    const isRisky = (key: string): boolean =>
      (shared && isHosts(key)) ||
      (isMakerInDoubt && namesMaker(key)) ||
      (promised.has(key) && promised.get(key) !== fix.set[key]);
    if (keysOf(fix).some(isRisky)) fix.safe = false;
    else keysOf(fix).forEach((key) => promised.set(key, fix.set[key]));
  }
}
