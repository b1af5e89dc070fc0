// A pasted device is another device: it has neither the original's host, nor its number or photos.
import {
  copyOfDevice,
  separate,
  splitTags,
  type Tags,
  type Vocabulary,
} from '../../../tagging/index.js';
import { inTurn } from '../edits/actions.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { isShared, tagList } from '../edits/names.js';
import type { Entity, Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { showNotice } from '../page/notice.js';

/** The nodes that are copied with a way, or with a relation's members. */
function nodesUnder(ids: string[], graph: Graph): Entity[] {
  const all = new Set(ids);
  for (const id of all) {
    const { nodes = [], members = [] } = graph.hasEntity(id) ?? {};
    for (const child of [...nodes, ...members.map((member) => member.id)]) all.add(child);
  }
  return [...all].flatMap((id) => graph.hasEntity(id) ?? []).filter(({ loc }) => loc);
}

/** Beside its host, a device's tags keep the keys that they have. */
function partsOf(
  node: Entity,
  isAlone: boolean,
  vocabulary: Vocabulary,
): { device: Tags; host: Tags } {
  if (!isAlone && isShared(node)) return splitTags(node.tags, vocabulary);
  const { device, rest } = separate(node, vocabulary);
  return { device, host: rest };
}

export function installCopying(editor: Editor): void {
  const { hooks, iD } = editor;

  hooks.copiedGraph = (ids, graph) => {
    const leftOut = new Set<string>();
    const actions = nodesUnder(ids, graph)
      .filter(hasDevice)
      .map((node) => {
        const isAlone = ids.includes(node.id);
        const { device, host } = partsOf(node, isAlone, editor.vocabulary);
        // A node that is copied with its way keeps its host.
        const copy = { ...(isAlone ? {} : host), ...copyOfDevice(device) };
        const all = isAlone ? { ...host, ...device } : device;
        for (const [key, value] of Object.entries(all)) {
          if (!Object.hasOwn(copy, key)) leftOut.add(tagList({ [key]: value }));
        }
        return iD.actionChangeTags(node.id, copy);
      });
    const notice = editor.translator(HOST_MESSAGES)('host.copy.without', {
      tags: [...leftOut].join(', '),
    });
    // iD has yet to select the copies, which would clear the notice.
    if (leftOut.size > 0) queueMicrotask(() => showNotice(editor, notice));
    return inTurn(...actions)(graph);
  };
}
