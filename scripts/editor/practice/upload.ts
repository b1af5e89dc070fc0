import { elementId, type ElementType, type OsmElement } from '../../osm/element.js';
import { element } from '../../support/xml.js';
import { HttpError } from '../server/http.js';
import { childrenOf, type ElementRef, type PracticeMap, type Version } from './map.js';
import { reply } from './reply-xml.js';
import type { Change } from './request-xml.js';

/** What every version written by one upload has in common. */
export type Authorship = Required<Pick<Version, 'changeset' | 'timestamp' | 'user' | 'uid'>>;

const TITLES: Record<ElementType, string> = { node: 'Node', way: 'Way', relation: 'Relation' };

// Editors parse these messages, so they are worded as API 0.6 words them.
const conflict = (message: string): HttpError => new HttpError(409, message);
const preconditionFailed = (reason: string): HttpError =>
  new HttpError(412, `Precondition failed: ${reason}`);

export interface Applied {
  diffResult: string;
  written: Version[];
}

/** Applies all of an upload or none, refusing what API 0.6 refuses. */
export function upload(map: PracticeMap, changes: Change[], authorship: Authorship): Applied {
  const draft = new Draft(map, authorship);
  const results = changes.map((change) => {
    const { type, id } = change.element;
    const stored = draft.apply(change);
    return element(type, { old_id: id, new_id: stored?.id, new_version: stored?.version });
  });
  return { diffResult: reply('diffResult', results), written: draft.commit() };
}

/** The map as it would be after the changes so far. */
class Draft {
  readonly #map: PracticeMap;
  readonly #authorship: Authorship;
  readonly #versions: Version[] = [];
  readonly #latest = new Map<string, Version>();
  readonly #newParents = new Map<string, Version[]>();
  /** The ids given to new objects, by their negative placeholders. */
  readonly #newIds = new Map<string, number>();

  constructor(map: PracticeMap, authorship: Authorship) {
    this.#map = map;
    this.#authorship = authorship;
  }

  /** Returns the object as it now stands, or nothing if it is gone. */
  apply({ action, ifUnused, changeset, element }: Change): Version | undefined {
    const allowed = this.#authorship.changeset;
    if (changeset !== allowed) {
      throw conflict(`Changeset mismatch: Provided ${changeset} but only ${allowed} is allowed`);
    }
    if (action === 'create') return this.#create(element);

    const { type } = element;
    const id = this.#realId(element);
    const current = this.#get({ type, id });
    if (!current) throw new HttpError(404, `The ${type} with the id ${id} was not found`);
    if (action === 'delete' && current.visible === false) {
      if (ifUnused) return current;
      throw new HttpError(410, `The ${type} with the id ${id} has already been deleted`);
    }
    if (element.version !== current.version) {
      const versions = `Provided ${element.version}, server had: ${current.version}`;
      throw conflict(`Version mismatch: ${versions} of ${TITLES[type]} ${id}`);
    }
    if (action === 'delete') return this.#delete(current, ifUnused);
    return this.#add({ ...this.#resolved(element, current), id, version: current.version + 1 });
  }

  commit(): Version[] {
    for (const version of this.#versions) this.#map.put(version);
    return this.#versions;
  }

  #create(element: OsmElement): Version {
    if (element.id >= 0 || this.#newIds.has(elementId(element))) {
      throw new HttpError(400, 'Placeholder IDs must be negative and unique for created elements.');
    }
    const created = { ...this.#resolved(element), id: this.#map.newId(element.type), version: 1 };
    this.#newIds.set(elementId(element), created.id);
    return this.#add(created);
  }

  #delete(current: Version, ifUnused: boolean): Version | undefined {
    const { type, id, version } = current;
    const users = this.#map
      .parentsOf(current)
      .concat(this.#newParents.get(elementId(current)) ?? [])
      .filter((parent) => parent !== current && this.#get(parent) === parent);
    const [first] = users;
    if (!first) return void this.#add({ type, id, version: version + 1, visible: false, tags: {} });
    if (ifUnused) return current;
    const ids = new Set(users.filter((user) => user.type === first.type).map((user) => user.id));
    throw preconditionFailed(
      `${TITLES[type]} ${id} is still used by ${first.type}s ${[...ids].join(',')}.`,
    );
  }

  /** The element with its placeholders replaced, once all that it refers to is known to exist. */
  #resolved(element: OsmElement, before?: Version): OsmElement {
    const resolved = {
      ...element,
      nodes: element.nodes?.map((id) => this.#realId({ type: 'node', id })),
      members: element.members?.map((member) => ({
        ...member,
        ref: this.#realId({ type: member.type, id: member.ref }),
      })),
    };
    if (resolved.nodes?.length === 0) {
      throw preconditionFailed(`Way ${element.id} must have at least one node.`);
    }
    // A relation may keep the members that lie outside the extract.
    const kept = new Set(before && childrenOf(before).map(elementId));
    const missing = childrenOf(resolved).filter((child) => {
      const found = this.#get(child);
      return found ? found.visible === false : !kept.has(elementId(child));
    });
    const [first] = missing;
    if (!first) return resolved;
    const ids = missing.filter(({ type }) => type === first.type).map(({ id }) => id);
    throw preconditionFailed(
      `${TITLES[element.type]} ${element.id} requires the ${first.type}s with id in ` +
        `${ids.join(',')}, which either do not exist, or are not visible.`,
    );
  }

  #realId(ref: ElementRef): number {
    const id = ref.id < 0 ? this.#newIds.get(elementId(ref)) : ref.id;
    if (id !== undefined) return id;
    throw new HttpError(400, `Placeholder ${ref.type} not found for reference ${ref.id}`);
  }

  #get(ref: ElementRef): Version | undefined {
    return this.#latest.get(elementId(ref)) ?? this.#map.get(ref);
  }

  #add(element: Version): Version {
    const version = { ...element, ...this.#authorship };
    this.#versions.push(version);
    this.#latest.set(elementId(version), version);
    for (const child of childrenOf(version).map(elementId)) {
      if (!this.#newParents.has(child)) this.#newParents.set(child, []);
      this.#newParents.get(child)!.push(version);
    }
    return version;
  }
}
