import { byId } from '../../pack/by-id.js';
import { NOUNS, type AnyKind } from '../../pack/kinds.js';
import { isObject } from '../../pack/read/validate.js';
import { UserError } from '../../support/errors.js';
import { printable } from '../../support/printable.js';
import type { Definition } from '../built.js';
import type { ById } from '../../pack/types.js';

/** Presets, fields or categories by id. Until 2020 iD wrapped each table in its own name. */
export function tableOf(kind: AnyKind, content: unknown, file: string): ById<Definition> {
  const inner = isObject(content) && Object.keys(content).join() === kind && content[kind];
  const table = isObject(inner) && Object.values(inner).every(isObject) ? inner : content;
  if (!isObject(table))
    throw new UserError(
      `${file}: the ${kind} must be an object in { }, with a member for each id.`,
    );
  return byId(
    Object.entries(table).map(([id, definition]) => {
      if (isObject(definition)) return [id, definition] as const;
      throw new UserError(
        `${file}: the ${NOUNS[kind]} "${printable(id)}" must be an object in { }.`,
      );
    }),
  );
}
