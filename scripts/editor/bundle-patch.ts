/**
 * A change to the text of iD's unminified bundle (dist/iD.js), for where iD offers no hook. Every
 * file in patches/ default-exports one, and the compile step applies them all.
 *
 * iD's bundler tells variables of one name apart by a number, as in `dispatch12`, and those numbers
 * change with every release. So a patch writes `dispatch`, in both texts, and gets the right one.
 */
export interface BundlePatch {
  /** The folder of browser/ that needs it, or `speed` if it changes no behaviour. */
  feature: string;
  /** Text that occurs exactly once in the bundle. */
  find: string;
  /** What takes its place. */
  replace: string;
}

/** A name that may be a variable's: it is no property, key or first word of a string. */
const VARIABLE = /(?<![\w$."'])([A-Za-z_$][\w$]*)(?![\w$:"'])/g;

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The patched bundle, or else how many times the patch's text occurs. */
function applyPatch(bundle: string, { find, replace }: BundlePatch): string | number {
  // Every second piece is a name.
  const pieces = find.split(VARIABLE);
  const pattern = pieces.map((piece, place) => literally(piece) + (place % 2 ? '(\\d*)' : ''));
  const matches = [...bundle.matchAll(new RegExp(pattern.join(''), 'g'))];
  const [match] = matches;
  if (!match || matches.length > 1) return matches.length;

  const names = pieces.filter((_, place) => place % 2);
  const numbers = new Map(names.map((name, place) => [name, match[place + 1]!]));
  const numbered = replace.replace(VARIABLE, (name) => name + (numbers.get(name) ?? ''));
  return bundle.slice(0, match.index) + numbered + bundle.slice(match.index + match[0].length);
}

/** Applies those of the patches, given by name, that fit, and describes the others. */
export function tryPatches(
  bundle: string,
  patches: Map<string, BundlePatch>,
): { patched: string; failures: string[] } {
  const failures: string[] = [];
  let patched = bundle;
  for (const [name, patch] of patches) {
    const result = applyPatch(patched, patch);
    if (typeof result === 'string') patched = result;
    else
      failures.push(
        `${name}: found ${result} times, not once (for ${patch.feature}): ${patch.find.split('\n')[0]}`,
      );
  }
  return { patched, failures };
}

/** Applies patches, given by name. Throws, naming each, if any does not match exactly once. */
export function applyPatches(bundle: string, patches: Map<string, BundlePatch>): string {
  const { patched, failures } = tryPatches(bundle, patches);
  if (failures.length === 0) return patched;
  throw new Error(`These patches no longer apply to iD's bundle:\n  ${failures.join('\n  ')}`);
}
