import { LIMITS } from '../limits.js';
import { meansStock, type Scope, type Target } from '../references.js';
import type { Schema } from '../types.js';

/** Looks up one aspect of a preset or field; `from` is whatever refers to it. */
export type Resolve<T> = (target: Target, from?: Target) => T | undefined;

/**
 * Resolves references for one aspect, each target once. An unknown, circular or endless reference
 * gives nothing: the checks report those, and the rest of the pack still compiles for them to see.
 */
export function resolver<T>(
  scope: Scope,
  fromSource: (target: Target) => T | undefined,
  fromStock: (stock: Schema, target: Target) => T | undefined,
): Resolve<T> {
  const known = {
    presets: new Map<string, T | undefined>(),
    fields: new Map<string, T | undefined>(),
  };
  let depth = 0;
  return (target, from) => {
    const { kind, id } = target;
    if (!(id in scope.sources[kind]) || (from && meansStock(scope, from, target))) {
      return scope.stock && fromStock(scope.stock, target);
    }
    if (!known[kind].has(id) && depth <= LIMITS.referenceChain) {
      known[kind].set(id, undefined);
      depth++;
      known[kind].set(id, fromSource(target));
      depth--;
    }
    return known[kind].get(id);
  };
}
