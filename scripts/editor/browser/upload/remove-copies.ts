import { isInUse } from '../edits/actions.js';
import { commit } from '../edits/commit.js';
import type { Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { copiesAmong, type Copy } from './copies.js';
import { blockedBy, type Message } from './dialogs.js';
import { reasonOf } from './failure.js';
import { UPLOAD_MESSAGES } from './messages.js';
import { isDeleted, type MapObject } from './objects.js';
import { hasStatus, type OsmApi } from './osm-api.js';

interface Repeated {
  /** The changeset, and how many changes it holds. */
  id: string;
  count: number;
  /** How many new objects the mapper had made. */
  sent: number;
}

interface Conversation {
  tell(message: Message): Promise<void>;
  /** The mapper need not be asked again. */
  done(): void;
}

interface Found {
  copies: Copy[];
  latest: Map<string, MapObject>;
}

/** Undefined while the server's read-only copies lag behind. */
async function find(api: OsmApi, { id, count, sent }: Repeated): Promise<Found | undefined> {
  const created = (await api.download(id, count))?.created;
  if (!created) return undefined;
  try {
    const latest = await api.latest(created.map((object) => object.id));
    return { copies: copiesAmong(created, sent), latest };
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}

/** Deletes each copy that nobody has touched or used, and whose original is still there. */
function without(graph: Graph, base: Graph, { copies, latest }: Found): Graph {
  for (const { id, original } of copies) {
    const copy = graph.hasEntity(id);
    const versions = [latest.get(id), copy as MapObject | undefined].map((one) => one?.version);
    if (!copy || copy !== base.hasEntity(id) || versions.some((one) => one !== '1')) continue;
    if (!graph.hasEntity(original) || isDeleted(latest.get(original))) continue;
    if (!isInUse(copy, graph)) graph = graph.remove(copy);
  }
  return graph;
}

/** Tells of copies. Their removal becomes an unsaved edit, which the save screen lists. */
export function offerRemoval(
  editor: Editor,
  api: OsmApi,
  repeated: Repeated,
  { tell, done }: Conversation,
): Promise<void> {
  const { context, iD } = editor;
  const t = editor.translator(UPLOAD_MESSAGES);
  const offer = (text: string): Promise<void> =>
    tell({
      lines: [t('upload.copies', { id: repeated.id }), text],
      dismiss: t('upload.later'),
      actions: [
        { label: t('upload.copies.keep'), run: done },
        { label: t('upload.copies.remove'), run: () => void remove() },
      ],
    });

  async function remove(): Promise<void> {
    const found = await blockedBy(editor, t('upload.checking'), () => find(api, repeated)).catch(
      (error) => reasonOf(editor, error),
    );
    if (typeof found !== 'object') return offer(found ?? t('upload.copies.unlisted'));

    const history = context.history();
    const living = [...found.latest.values()].filter((object) => !isDeleted(object));
    context.enter(iD.modeBrowse(context));
    history.merge(living.map((object) => iD.createEntity(object)));
    const graph = without(context.graph(), history.base(), found);
    const hasRemoved = graph !== context.graph();
    const isLeft = ({ id }: Copy): boolean =>
      !!graph.hasEntity(id) && !isDeleted(found.latest.get(id));
    if (hasRemoved) {
      commit(editor, {
        action: () => graph,
        annotation: t('upload.copies.annotation'),
        isMeant: true,
      });
      context.enter(iD.modeSave(context));
    }
    done();
    if (!hasRemoved || found.copies.some(isLeft)) await tell({ lines: [t('upload.copies.left')] });
  }

  return offer(t('upload.copies.how'));
}
