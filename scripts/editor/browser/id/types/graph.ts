// The map's data: objects, and the immutable graphs that hold them.
import type { Geometry } from '../../../../pack/types.js';
import type { Tags } from '../../../../tagging/tags.js';
import type { Dispatcher, Projection } from './context.js';

/** Longitude and latitude, or x and y on the screen. */
export type Vec2 = [number, number];

/** West, south, east, north. */
export type Rectangle = [number, number, number, number];

export interface Extent {
  padByMeters(metres: number): Extent;
  center(): Vec2;
  rectangle(): Rectangle;
}

/** What iD draws a cone for. It knows no `width`. */
export interface Viewfield {
  type: string;
  angle: number;
  width?: number;
}

export interface Member {
  id: string;
  type: string;
  role: string;
}

export interface Entity {
  id: string;
  type: 'node' | 'way' | 'relation';
  tags: Tags;
  loc?: Vec2;
  /** Of a way. */
  nodes?: string[];
  removeNode(id: string): Entity;
  /** Of a relation. */
  members?: Member[];
  update(parts: { members: Member[] }): Entity;
  hasInterestingTags(): boolean;
  directions(graph: Graph, projection: Projection): Viewfield[];
  geometry(graph: Graph): Geometry;
  extent(graph: Graph): Extent;
}

export interface Graph {
  entity(id: string): Entity;
  hasEntity(id: string): Entity | undefined;
  parentWays(entity: { id: string }): Entity[];
  parentRelations(entity: { id: string }): Entity[];
  replace(entity: Entity): Graph;
  remove(entity: Entity): Graph;
}

/** What iD can drag: a node, a note, or the midpoint that a selected line shows. */
export type Draggable = Entity | { type: 'midpoint' | undefined };

export type Action = (graph: Graph) => Graph;

export interface ReverseAction extends Action {
  /** Why there is nothing to reverse. */
  disabled(graph: Graph): string | false;
}

/** `base` is absent for a new object, and `head` for a deleted one. */
export interface Change {
  base?: Entity;
  head?: Entity;
}

export interface Difference {
  changes(): Record<string, Change>;
}

export interface History extends Dispatcher {
  undoAnnotation(): string | undefined;
  base(): Graph;
  graph(): Graph;
  intersects(extent: Extent): Entity[];
  tree(): { intersects(extent: Extent, graph: Graph): Entity[] };
  changes(): Record<'created' | 'modified' | 'deleted', Entity[]>;
  difference(): Difference;
  hasChanges(): boolean;
  merge(entities: Entity[]): void;
  /** Unlike the context's, these three make no backup. */
  perform(action: Action): void;
  replace(action: Action): void;
  pop(): void;
  toJSON(): SavedHistory | undefined;
  fromJSON(saved: SavedHistory, loadChildNodes?: boolean): History;
  /** Takes the cookie by which iD lets one tab keep a backup. False if another tab has it. */
  lock(): boolean;
  unlock(): void;
  save(): History;
  clearSaved(): History;
  hasRestorableChanges(): boolean;
  restore(): Promise<void>;
}

/** iD's backup of its history. */
export interface SavedHistory {
  timestamp: number;
  index: number;
  /** Each step names all that differs from the server's map: by id if deleted, else as `n1v2`. */
  stack: { annotation?: string; modified?: string[]; deleted?: string[] }[];
  /** `v` counts the edits of an object. */
  entities: (Entity & { v?: number })[];
  baseEntities: Entity[];
}
