import RBush, { type BBox } from 'rbush';
import { elementId, type ElementType, type OsmElement } from '../../osm/element.js';

export type ElementRef = Pick<OsmElement, 'type' | 'id'>;

/** One version of an object, with the members that API 0.6 gives it in JSON. */
export interface Version extends OsmElement {
  version: number;
  visible?: false;
  changeset?: number;
  timestamp?: string;
  user?: string;
  uid?: number;
}

/** What made this version. */
export function actionOf({ version, visible }: Version): 'create' | 'modify' | 'delete' {
  if (visible === false) return 'delete';
  return version === 1 ? 'create' : 'modify';
}

class NodeIndex extends RBush<Version> {
  override toBBox({ lon = 0, lat = 0 }: Version): BBox {
    return { minX: lon, minY: lat, maxX: lon, maxY: lat };
  }
  override compareMinX(a: Version, b: Version): number {
    return a.lon! - b.lon!;
  }
  override compareMinY(a: Version, b: Version): number {
    return a.lat! - b.lat!;
  }
}

/** The nodes of a way, or the members of a relation. */
export function childrenOf({ nodes = [], members = [] }: OsmElement): ElementRef[] {
  return [
    ...nodes.map((id) => ({ type: 'node' as const, id })),
    ...members.map(({ type, ref }) => ({ type, id: ref })),
  ];
}

/** The practice server's map. It lives in memory, and so lasts until the server stops. */
export class PracticeMap {
  readonly #latest = new Map<string, Version>();
  readonly #replaced = new Map<string, Version[]>();
  readonly #parents = new Map<string, Version[]>();
  readonly #nodes = new NodeIndex();
  readonly #highestId: Record<ElementType, number> = { node: 0, way: 0, relation: 0 };

  /** Every node must have a position, and every way all of its nodes. */
  constructor(elements: Version[]) {
    for (const element of elements) this.#link(element);
    this.#nodes.load(elements.filter(({ type }) => type === 'node'));
  }

  /** The latest version, which may be a deletion. */
  get(ref: ElementRef): Version | undefined {
    return this.#latest.get(elementId(ref));
  }

  /** The latest version of every object, deletions too. */
  all(): Iterable<Version> {
    return this.#latest.values();
  }

  /** Oldest first. */
  history(ref: ElementRef): Version[] {
    const latest = this.get(ref);
    return latest ? [...(this.#replaced.get(elementId(ref)) ?? []), latest] : [];
  }

  parentsOf(ref: ElementRef, type?: ElementType): Version[] {
    const parents = this.#parents.get(elementId(ref)) ?? [];
    return parents.filter((parent) => !type || parent.type === type);
  }

  newId(type: ElementType): number {
    return ++this.#highestId[type];
  }

  /** Stores a new object, or the next version of one. */
  put(element: Version): void {
    const previous = this.get(element);
    if (previous) {
      this.#replaced.set(elementId(element), this.history(element));
      if (previous.type === 'node') this.#nodes.remove(previous);
      for (const child of childrenOf(previous)) {
        const others = this.parentsOf(child).filter((parent) => parent !== previous);
        this.#parents.set(elementId(child), others);
      }
    }
    this.#link(element);
    if (element.type === 'node' && element.visible !== false) this.#nodes.insert(element);
  }

  /** What API 0.6's `map` call gives: the nodes inside, their ways whole, and their relations. */
  within(box: BBox): Version[] {
    const inside = this.#nodes.search(box);
    const ways = this.#allParents(inside, 'way');
    const nodes = [...new Set([...inside, ...this.#allChildren(ways)])];
    const relations = this.#allParents([...nodes, ...ways], 'relation');
    const outer = this.#allParents(relations, 'relation');
    return [...nodes, ...ways, ...new Set([...relations, ...outer])];
  }

  /** An object with its members, and the nodes of the ways among them. */
  full(element: Version): Version[] {
    const members = this.#allChildren([element]);
    const nodes = this.#allChildren(members.filter(({ type }) => type === 'way'));
    return [...new Set([...nodes, ...members, element])];
  }

  #allParents(elements: Version[], type: ElementType): Version[] {
    return [...new Set(elements.flatMap((element) => this.parentsOf(element, type)))];
  }

  // An extract holds only some of a relation's members.
  #allChildren(elements: Version[]): Version[] {
    return elements.flatMap(childrenOf).flatMap((child) => this.get(child) ?? []);
  }

  #link(element: Version): void {
    this.#latest.set(elementId(element), element);
    this.#reserve(element);
    for (const child of childrenOf(element)) {
      this.#reserve(child);
      const parents = this.#parents.get(elementId(child));
      if (!parents) this.#parents.set(elementId(child), [element]);
      else if (parents.at(-1) !== element) parents.push(element);
    }
  }

  #reserve({ type, id }: ElementRef): void {
    this.#highestId[type] = Math.max(this.#highestId[type], id);
  }
}
