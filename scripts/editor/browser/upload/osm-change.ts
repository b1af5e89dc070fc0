import type { Entity, ID } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { childIds, type Changes, type MapObject } from './objects.js';

export const entitiesOf = (iD: ID, changes: Changes): Record<keyof Changes, Entity[]> => {
  const convert = (objects: MapObject[]): Entity[] => objects.map((one) => iD.createEntity(one));
  const { created, modified, deleted } = changes;
  return { created: convert(created), modified: convert(modified), deleted: convert(deleted) };
};

/** iD puts new objects first, but a new way cannot use a deleted node before that is restored. */
function withModifiedNodesFirst(xml: string): string {
  const { documentElement: root } = new DOMParser().parseFromString(xml, 'application/xml');
  const first = root.ownerDocument.createElement('modify');
  first.append(...root.querySelectorAll('modify > node'));
  root.prepend(first);
  return new XMLSerializer().serializeToString(root);
}

/** An osmChange document, as iD writes it. A file for another editor names no changeset. */
export function osmChangeXml({ iD, hooks }: Editor, changes: Changes, id?: string): string {
  const changeset = Object.assign(new iD.osmChangeset(), { id });
  const xml = hooks.uploadParts().JXON.stringify(changeset.osmChangeJXON(entitiesOf(iD, changes)));
  const needed = new Set(changes.created.flatMap(childIds));
  return changes.modified.some(({ id }) => needed.has(id)) ? withModifiedNodesFirst(xml) : xml;
}
