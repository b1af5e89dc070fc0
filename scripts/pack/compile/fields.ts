import { mapById, without } from '../by-id.js';
import { referencedId, type Scope, type Target } from '../references.js';
import type { ById, Field, SourceField } from '../types.js';
import type { LocationSet } from './location-sets.js';
import { resolver, type Resolve } from './resolver.js';

export function compileFields(scope: Scope, locationSetOf: Resolve<LocationSet>): ById<Field> {
  /** A property that a field has itself, or else takes from the one named in `crossReference`. */
  function inherited<Name extends 'options' | 'icons'>(
    name: Name,
    crossReference: 'stringsCrossReference' | 'iconsCrossReference',
    ownValue: (field: SourceField) => Field[Name],
  ): Resolve<Field[Name]> {
    const resolve: Resolve<Field[Name]> = resolver(
      scope,
      (self) => {
        const field = scope.sources.fields[self.id]?.data;
        const id = referencedId(field?.[crossReference]);
        return (
          (field && ownValue(field)) ??
          (id === undefined ? undefined : resolve({ kind: 'fields', id }, self))
        );
      },
      (stock, { id }) => stock.fields[id]?.[name],
    );
    return resolve;
  }

  const iconsOf = inherited('icons', 'iconsCrossReference', (field) => field.icons);
  const optionsOf = inherited('options', 'stringsCrossReference', ({ options, strings }) =>
    options ? [...new Set(options)] : strings?.options && Object.keys(strings.options),
  );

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
