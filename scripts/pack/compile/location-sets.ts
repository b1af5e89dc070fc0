import { qualifiedTarget, type Scope } from '../references.js';
import type { Preset } from '../types.js';
import { resolver, type Resolve } from './resolver.js';

export type LocationSet = NonNullable<Preset['locationSet']>;

export function locationSetResolver(scope: Scope): Resolve<LocationSet> {
  const resolve: Resolve<LocationSet> = resolver(
    scope,
    (self) => {
      const source = scope.sources[self.kind][self.id]?.data;
      const target = qualifiedTarget(source?.locationSetCrossReference);
      if (target) return resolve(target, self);
      // Authors may leave the whole planet out, but iD needs it said.
      return (
        source?.locationSet && {
          ...source.locationSet,
          include: source.locationSet.include ?? ['Planet'],
        }
      );
    },
    (stock, { kind, id }) => stock[kind][id]?.locationSet,
  );
  return resolve;
}
