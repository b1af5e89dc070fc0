// A pasted device is another device: it has neither the original's host, nor its number or photos.
import { copyOfDevice, separate, splitTags, type Tags } from '../../../tagging/index.js';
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

export function installCopying(editor: Editor): void {
  const { hooks, iD } = editor;

  /** A node that is copied with its way keeps its host. */
  function partsOf(node: Entity, isCopiedAlone: boolean): { device: Tags; host: Tags } {
    const { device, rest } = separate(node, editor.vocabulary);
    if (isCopiedAlone) return { device, host: {} };
    return isShared(node) ? splitTags(node.tags, editor.vocabulary) : { device, host: rest };
  }

  hooks.copiedGraph = (ids, graph) => {
    const leftOut = new Set<string>();
    const actions = nodesUnder(ids, graph)
      .filter(hasDevice)
      .map((node) => {
        const { device, host } = partsOf(node, ids.includes(node.id));
        const copy = { ...host, ...copyOfDevice(device) };
        const all = ids.includes(node.id)
          ? { ...separate(node, editor.vocabulary).rest, ...device }
          : device;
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
