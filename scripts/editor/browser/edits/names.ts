import { doubtfulKeys, isSharedNode, separate, type Tags } from '../../../tagging/index.js';
import type { Entity, Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { HOST_MESSAGES } from './messages.js';

/** Whether it is a node with both a device and a host. */
export const isShared = (entity: Entity | undefined): boolean =>
  hasDevice(entity) && entity.type === 'node' && isSharedNode(entity.tags);

export const tagList = (tags: Tags): string =>
  Object.entries(tags)
    .map(([key, value]) => `${key}=${value}`)
    .join(', ');

/** What to call an object's host: "Street Lamp", "Bank: Chase", or the ways that it is a node of. */
export function hostName(editor: Editor, entity: Entity, graph: Graph): string {
  const tags = separate(entity, editor.vocabulary).rest;
  const { presetManager } = editor.iD;
  const geometry = entity.geometry(graph);
  // Some presets are only for points, and others only for nodes of a way.
  const preset = [geometry, 'point' as const, 'vertex' as const]
    .map((each) => presetManager.matchTags(tags, each, entity.loc))
    .find((each) => !each.isFallback());
  if (preset) return [...new Set([preset.name(), tags.name ?? []].flat())].join(': ');
  const [first] = Object.entries(tags).filter(([key]) => key !== 'source');
  // A way with no tags is the outline of an area.
  const parents = entity.nodes ? graph.parentRelations(entity) : graph.parentWays(entity);
  if (first && (isShared(entity) || !entity.loc || parents.length === 0))
    return tags.name ?? first.join('=');
  if (parents.length > 0)
    return [...new Set(parents.map((one) => hostName(editor, one, graph)))].join(', ');
  if (!entity.loc) return presetManager.matchTags({}, geometry).name();
  return editor.translator(HOST_MESSAGES)('host.node');
}

/** Says that the host stays as its device leaves, with the tags that may have been the device's. */
export function hostStays(
  editor: Editor,
  device: Entity,
  message: 'host.stays' | 'host.beside' | 'host.left',
  graph = editor.context.graph(),
): string {
  const { vocabulary } = editor;
  const t = editor.translator(HOST_MESSAGES);
  const words = t(message, { host: hostName(editor, device, graph) });
  const { rest } = separate(device, vocabulary);
  const hasHost = !device.loc || isShared(device);
  const keys = hasHost ? doubtfulKeys(device, vocabulary) : Object.keys(rest);
  const tags = tagList(Object.fromEntries(keys.map((key) => [key, rest[key]!])));
  return tags ? `${words} ${t('host.stays.doubtful', { tags })}` : words;
}
