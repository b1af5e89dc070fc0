import { mapById, without } from '../by-id.js';
import { referencedId, type Scope, type Target } from '../references.js';
import type { ById, Field, SourceField } from '../types.js';
import type { LocationSet } from './location-sets.js';
import { resolver, type Resolve } from './resolver.js';

export function compileFields(scope: Scope, locationSetOf: Resolve<LocationSet>): ById<Field> {
  /** A property made of what a field has itself and what it takes through `crossReference`. */
  function inherited<Name extends 'options' | 'icons'>(
    name: Name,
    crossReference: 'stringsCrossReference' | 'iconsCrossReference',
    combine: (field: SourceField, taken: Field[Name]) => Field[Name],
  ): Resolve<Field[Name]> {
    const resolve: Resolve<Field[Name]> = resolver(
      scope,
      (self) => {
        const field = scope.sources.fields[self.id]?.data;
        const id = referencedId(field?.[crossReference]);
        const taken = id === undefined ? undefined : resolve({ kind: 'fields', id }, self);
        return field && combine(field, taken);
      },
      (stock, { id }) => stock.fields[id]?.[name],
    );
    return resolve;
  }

  const iconsOf = inherited('icons', 'iconsCrossReference', ({ icons }, taken) => icons ?? taken);
  const optionsOf = inherited('options', 'stringsCrossReference', ({ options, strings }, taken) => {
    const all =
      options ?? (strings?.options ? [...(taken ?? []), ...Object.keys(strings.options)] : taken);
    return all && [...new Set(all)];
  });

  return mapById(scope.sources.fields, ({ data }, id) => {
    const self: Target = { kind: 'fields', id };
    return without(
      { ...data, options: optionsOf(self), icons: iconsOf(self), locationSet: locationSetOf(self) },
      'label',
      'placeholder',
      'terms',
      'strings',
      'stringsCrossReference',
      'iconsCrossReference',
      'locationSetCrossReference',
    );
  });
}
