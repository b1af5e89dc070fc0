// The second mapper, who writes straight to the server.
import { now } from '../../../../scripts/editor/practice/changesets.js';
import { childrenOf, type Version } from '../../../../scripts/editor/practice/map.js';
import type { Change } from '../../../../scripts/editor/practice/request-xml.js';
import { upload } from '../../../../scripts/editor/practice/upload.js';
import { idOf, type StoryApi } from './api.js';
import type { Journal } from './journal.js';
import { isDevice } from './places.js';
import type { Random } from './random.js';

type Step = [action: Change['action'], element: Change['element']];

const FIRST_CHANGESET = 9001;

export class Rival {
  #edits = 0;

  constructor(
    readonly api: StoryApi,
    readonly random: Random,
    readonly journal: Journal,
  ) {}

  edit() {
    const { api, random } = this;
    const touched = this.#touchedByMapper();
    const target = random.pick(
      [...api.map.all()].filter(({ visible }) => visible !== false),
      (one) => (touched.has(idOf(one)) ? 60 : isDevice(one) ? 1 : 0.02),
    );
    const isNode = target.type === 'node';
    const kind = random.weighted({
      retags: 6,
      deletes: 2,
      moves: isNode ? 2 : 0,
      'draws a way from': isNode ? 1.2 : 0,
      'makes a relation of': 0.8,
      'adds a vertex to': target.type === 'way' ? 3 : 0,
    });
    this.#write(kind, target, this.#stepsFor(kind, target));
  }

  /** Brings about a true 412, if the upload adds an existing node to a way. */
  deleteNeededNode(changes: Change[]) {
    const needed = changes
      .flatMap(({ element }) => childrenOf(element))
      .map((child) => this.api.map.get(child))
      .filter((child) => child && child.visible !== false);
    const target = needed.find((child) => this.api.map.parentsOf(child).length === 0);
    if (target) this.#write('deletes', target, this.#deletion(target));
    else this.edit();
  }

  /** What the first mapper has changed since the last successful save, and just before it. */
  #touchedByMapper() {
    const { log } = this.api;
    const unsaved = log.findLast((entry) => entry.type === 'edit')?.after ?? [];
    const written = log.findLast((entry) => entry.type === 'write' && entry.by === 'mapper');
    const ids = unsaved.flatMap(({ id, children }) => (id.includes('-') ? children : id));
    return new Set([...ids, ...(written?.versions ?? []).map(({ id }) => id)]);
  }

  #stepsFor(kind: string, target: Version): Step[] {
    const { map } = this.api;
    const beside = ({ lon, lat }: Version) => ({
      lon: Number((lon + this.random.between(100, 600) / 1e7).toFixed(7)),
      lat: Number((lat - this.random.between(100, 600) / 1e7).toFixed(7)),
    });
    const vertex = (near: Version): Step => [
      'create',
      { type: 'node', id: -1, tags: {}, ...beside(near) },
    ];
    switch (kind) {
      case 'retags': {
        const key = this.random.weighted({ operator: 3, height: 2 });
        const value = key === 'height' ? `${50 + this.#edits}` : `Rival ${this.#edits}`;
        return [['modify', { ...target, tags: { ...target.tags, [key]: value } }]];
      }
      case 'moves':
        return [['modify', { ...target, ...beside(target) }]];
      case 'draws a way from':
        return [
          vertex(target),
          ['create', { type: 'way', id: -1, tags: { barrier: 'wall' }, nodes: [target.id, -1] }],
        ];
      case 'makes a relation of': {
        const members = [{ type: target.type, ref: target.id, role: '' }];
        return [['create', { type: 'relation', id: -1, tags: { type: 'site' }, members }]];
      }
      case 'adds a vertex to':
        return [
          vertex(map.get(childrenOf(target)[0])),
          ['modify', { ...target, nodes: target.nodes.toSpliced(1, 0, -1) }],
        ];
      default:
        return this.#deletion(target);
    }
  }

  /** As an editor would do it: out of its parents first, and a way with its bare vertices. */
  #deletion(target: Version): Step[] {
    const { map } = this.api;
    const steps = map.parentsOf(target).flatMap((parent): Step[] => {
      let nodes = parent.nodes?.filter((id) => id !== target.id);
      if (nodes && parent.nodes[0] === target.id && parent.nodes.at(-1) === target.id) {
        nodes = [...nodes, nodes[0]];
      }
      const members = parent.members?.filter(
        ({ type, ref }) => type !== target.type || ref !== target.id,
      );
      const isEmpty = nodes ? new Set(nodes).size < 2 : members.length === 0;
      return isEmpty ? this.#deletion(parent) : [['modify', { ...parent, nodes, members }]];
    });
    const bare = (target.nodes ? childrenOf(target) : [])
      .map((child) => map.get(child))
      .filter((node) => Object.keys(node.tags).length === 0);
    return [...steps, ...[target, ...bare].map((one): Step => ['delete', one])];
  }

  #write(kind: string, target: Version, steps: Step[]) {
    const changeset = FIRST_CHANGESET + this.#edits++;
    const changes = steps
      .filter(([, one], at) => at === steps.findIndex(([, other]) => idOf(other) === idOf(one)))
      .map(([action, element]) => ({ action, element, changeset, ifUnused: true }));
    upload(this.api.map, changes, { changeset, timestamp: now(), uid: 2, user: 'rival' });
    this.api.logWrite({ by: 'rival', sentAt: this.api.log.length });
    const key = Object.entries(steps[0][1].tags).find(([k, v]) => target.tags[k] !== v);
    this.journal.note(
      `rival ${kind} ${idOf(target)}${kind === 'retags' ? ` ${key.join('=')}` : ''}`,
    );
    this.journal.count(`rival ${kind}`);
  }
}
