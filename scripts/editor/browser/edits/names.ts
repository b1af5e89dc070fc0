import { isSharedNode, splitTags, type Tags } from '../../../tagging/index.js';
import type { Entity, Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { HOST_MESSAGES } from './messages.js';

export const isShared = (entity: Entity | undefined): boolean =>
  hasDevice(entity) && isSharedNode(entity.tags);

/** The tags of whatever the object is, or is besides a device. */
export const hostTagsOf = (entity: Entity): Tags =>
  hasDevice(entity) ? splitTags(entity.tags).host : entity.tags;

export const tagList = (tags: Tags): string =>
  Object.entries(tags)
    .map(([key, value]) => `${key}=${value}`)
    .join(', ');

/** What to call an object's host: "Street Lamp", "Bank: Chase", or the way that it is a node of. */
export function hostName(editor: Editor, entity: Entity, graph: Graph): string {
  const tags = hostTagsOf(entity);
  const { presetManager } = editor.iD;
  // Some presets are only for points, and others only for nodes of a way.
  const preset = [entity.geometry(graph), 'point' as const, 'vertex' as const]
    .map((geometry) => presetManager.matchTags(tags, geometry, entity.loc))
    .find((each) => !each.isFallback());
  if (preset) return [...new Set([preset.name(), tags.name ?? []].flat())].join(': ');
  const [first] = Object.entries(tags).filter(([key]) => key !== 'source');
  const [parent] = graph.parentWays(entity);
  if (first && (isShared(entity) || !parent)) return tags.name ?? first.join('=');
  return parent ? hostName(editor, parent, graph) : editor.translator(HOST_MESSAGES)('host.node');
}
