import {
  formatDirection,
  isSharedNode,
  ownDirectionKeys,
  readDirection,
  type Tags,
  type Vocabulary,
} from '../../../tagging/index.js';
import type { Action, Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { opposite } from './sectors.js';

/** The device's own direction tags that turning it round would change, with their new values. */
function turnedRound(tags: Tags, vocabulary: Vocabulary): [string, string][] {
  return ownDirectionKeys(tags).flatMap((key): [string, string][] => {
    const { sectors } = readDirection(tags[key] ?? '', tags, vocabulary);
    const value = formatDirection(sectors.map(opposite));
    return value === formatDirection(sectors) ? [] : [[key, value]];
  });
}

/** A signal or sign that carries a device with no bearing is reversed while the form is its own. */
const isForHost = (tags: Tags): boolean =>
  isSharedNode(tags) &&
  ownDirectionKeys(tags).length === 0 &&
  Object.values(tags).some((value) => value === 'forward' || value === 'backward');

/** Makes iD's Reverse turn a device round. What cannot be read, and a host's direction, stay. */
export function installReverse({ iD, hooks, vocabulary }: Editor): void {
  hooks.reverse = (id, stock) => {
    const deviceTags = (graph: Graph): Tags | undefined => {
      const entity = graph.hasEntity(id);
      if (!hasDevice(entity) || entity.type !== 'node') return undefined;
      const isHostInForm = !hasDevice(iD.presetManager.match(entity, graph));
      return isHostInForm && isForHost(entity.tags) ? undefined : entity.tags;
    };
    const action: Action = (graph) => {
      const tags = deviceTags(graph);
      if (!tags) return stock(graph);
      return iD.actionChangeTags(id, {
        ...tags,
        ...Object.fromEntries(turnedRound(tags, vocabulary)),
      })(graph);
    };
    const disabled = (graph: Graph): string | false => {
      const tags = deviceTags(graph);
      return tags
        ? turnedRound(tags, vocabulary).length === 0 && 'nondirectional_node'
        : stock.disabled(graph);
    };
    return Object.assign(action, stock, { disabled });
  };
}
