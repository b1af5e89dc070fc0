// The edits that keep a device and all else apart. scripts/tagging says whose each tag is.
import { isSharedNode, separate, withDevice, type Tags } from '../../../tagging/index.js';
import type { Action, Entity, Graph, Member } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { placeBeside } from './beside.js';
import { isDevicesPlace, isVertex } from './map-view.js';

export interface DeviceEdit {
  action: Action;
  /** The object that has the device afterwards. */
  deviceId: string;
}

export const inTurn =
  (...actions: Action[]): Action =>
  (graph) =>
    actions.reduce((result, action) => action(result), graph);

/** Whether a way or a relation needs this object. */
export const isInUse = (entity: Entity, graph: Graph): boolean =>
  isVertex(entity, graph) || graph.parentRelations(entity).length > 0;

/** Whether the object is surely something besides its device: a host, a way, or a way's node. */
export const outlivesDevice = (entity: Entity, graph: Graph): boolean =>
  entity.type !== 'node' || isSharedNode(entity.tags) || isVertex(entity, graph);

/** Hands the device's places in relations to the node `heirId`. With no heir they are given up. */
export function passPlaces({ iD, vocabulary }: Editor, id: string, heirId?: string): Action {
  return (graph) =>
    graph.parentRelations(graph.entity(id)).reduce((result, relation) => {
      const { members: former = [] } = relation;
      const isTaken = ({ role }: Member): boolean =>
        former.some((other) => other.id === heirId && other.role === role);
      const members = former.flatMap((member) => {
        if (member.id !== id || !isDevicesPlace(member, relation, graph, vocabulary)) return member;
        return heirId && !isTaken(member) ? { ...member, id: heirId, type: 'node' } : [];
      });
      if (members.length === 0) return iD.actionDeleteMultiple([relation.id])(result);
      const isChanged = former.some((member, place) => member !== members[place]);
      return isChanged ? result.replace(relation.update({ members })) : result;
    }, graph);
}

/** Adds a node with `tags` beside an object, and on its floor. */
export function addBeside(editor: Editor, entity: Entity, tags: Tags): DeviceEdit {
  const { level } = entity.tags;
  const node = new editor.iD.osmNode({
    loc: placeBeside(editor, entity),
    tags: { ...(level && { level }), ...tags },
  });
  return { action: editor.iD.actionAddEntity(node), deviceId: node.id };
}

/**
 * Takes a device off the map, and out of its relations unless `heirId` takes its places there.
 * An object that is anything else stays, and only loses the device's tags.
 */
export function removeDevice(editor: Editor, id: string, heirId?: string): Action {
  const { iD, vocabulary } = editor;
  return (graph) => {
    const entity = graph.hasEntity(id);
    if (!hasDevice(entity)) return graph;
    const { rest } = separate(entity, vocabulary);
    const stays = outlivesDevice(entity, graph) || Object.keys(rest).length > 0;
    const remove = stays ? iD.actionChangeTags(id, rest) : iD.actionDeleteMultiple([id]);
    return inTurn(passPlaces(editor, id, heirId), remove)(graph);
  };
}

/** The same, but a node of the device's own is deleted with whatever else it has, such as an address. */
export function deleteDevice(editor: Editor, id: string, heirId?: string): Action {
  return (graph) => {
    const entity = graph.hasEntity(id);
    const isOwnNode = hasDevice(entity) && !outlivesDevice(entity, graph);
    const result = removeDevice(editor, id, heirId)(graph);
    return isOwnNode ? editor.iD.actionDeleteMultiple([id])(result) : result;
  };
}

/** The host keeps the object, with its history and its ways. The device gets a new node. */
export function split(editor: Editor, id: string, device?: Tags): DeviceEdit {
  const entity = editor.context.entity(id);
  const tags = device ?? separate(entity, editor.vocabulary).device;
  const { action, deviceId } = addBeside(editor, entity, tags);
  return { action: inTurn(action, removeDevice(editor, id, deviceId)), deviceId };
}

/** Gives a node's device these tags, which are as on a node of its own. A host is untouched. */
export function setDevice(editor: Editor, id: string, device: Tags): DeviceEdit {
  const tags = withDevice(editor.context.entity(id).tags, device, editor.vocabulary);
  // A pole that has taken `man_made` leaves no room for a device in use.
  if (!hasDevice({ tags })) return split(editor, id, device);
  return { action: editor.iD.actionChangeTags(id, tags), deviceId: id };
}

/** The new device takes over the object's node, unless a way or relation needs that. */
export function replaceWithDevice(editor: Editor, id: string, deviceId: string): DeviceEdit {
  const { context, iD } = editor;
  if (isInUse(context.entity(id), context.graph())) {
    return { action: iD.actionChangeTags(id, {}), deviceId };
  }
  const retag = iD.actionChangeTags(id, context.entity(deviceId).tags);
  return { action: inTurn(retag, iD.actionDeleteMultiple([deviceId])), deviceId: id };
}
