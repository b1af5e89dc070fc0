/**
 * A change to the text of iD's unminified bundle (dist/iD.js), for where iD offers no hook. Every
 * file in patches/ default-exports one, and the compile step applies them all.
 */
export interface BundlePatch {
  /** Text that occurs exactly once in the bundle. */
  find: string;
  /** What takes its place, literally. */
  replace: string;
}

/** Applies patches, given by name. Throws, naming each, if any does not match exactly once. */
export function applyPatches(bundle: string, patches: Map<string, BundlePatch>): string {
  const failures: string[] = [];
  let patched = bundle;
  for (const [name, { find, replace }] of patches) {
    const parts = patched.split(find);
    if (parts.length === 2) patched = parts.join(replace);
    else failures.push(`  ${name}: found ${parts.length - 1} times, not once: ${find}`);
  }
  if (failures.length > 0) {
    throw new Error(`These patches no longer apply to iD's bundle:\n${failures.join('\n')}`);
  }
  return patched;
}
