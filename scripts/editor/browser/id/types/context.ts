// iD's context, and the parts that it gives access to.
import type { Tags } from '../../../../tagging/tags.js';
import type { ImagerySource } from '../../../imagery-index.js';
import type { Action, Entity, Extent, Graph, History, Rectangle, Vec2 } from './graph.js';
import type { Ui } from './interface.js';
import type { LoadedPreset } from './presets.js';
import type { Validator } from './validator.js';

/** An object with d3's `on`. A listener's name is `event.namespace`; null removes it. */
export interface Dispatcher {
  on<Args extends unknown[]>(name: string, listener: ((...args: Args) => void) | null): this;
  /** The listener of that name. */
  on(name: string): (() => void) | undefined;
}

export interface Selection<E extends Element = HTMLElement> {
  node(): E;
  select(choose: () => Element): Selection;
  select(selector: string): Selection;
}

export interface Mode {
  id: string;
}

export interface DragMode extends Mode {
  behavior: { cancel(): void };
}

export interface DrawMode extends Mode {
  /** The button's icon is `#iD-icon-<button>`. */
  button: string;
  key: string;
  title(selection: Selection): void;
  description(selection: Selection): void;
  enter(): void;
  exit(): void;
}

/** An entry of the edit menu. Texts are functions that draw into a selection. */
export interface Operation {
  (event?: Event): void;
  id: string;
  behavior: object;
  available(): boolean;
  /** The reason, if it cannot be used now. */
  disabled(): string | false;
  tooltip(): (selection: Selection) => void;
  annotation(): string;
}

export type StockOperation = (ids: string[]) => Operation;

/** The switches of the Map Data pane, which also hide what is crowded. */
export interface Features {
  disable(name: string): void;
  getMatches(entity: Entity, graph: Graph, geometry: string): object;
  isHidden(entity: Entity, graph: Graph, geometry: string): boolean;
  isHiddenPreset(preset: LoadedPreset, geometry: string): string | false;
  /** Those of the objects that iD is to draw. */
  filter(entities: Entity[], graph: Graph): Entity[];
}

export interface MapRenderer extends Dispatcher {
  zoom(): number;
  extent(): Extent;
  center(): Vec2;
  centerZoom(loc: Vec2, zoom: number): MapRenderer;
  mouseCoordinates(): Vec2;
  pan(delta: Vec2): void;
  zoomTo(entity: Entity): void;
  editableDataEnabled(atAnyZoom?: boolean): boolean;
  isInWideSelection(): boolean;
  isTransformed(): boolean;
  dimensions(): Vec2;
}

export interface BackgroundSource {
  id: string;
}

export interface Background extends Dispatcher {
  baseLayerSource(): BackgroundSource | undefined;
}

export interface ImageryQuery {
  bbox(rectangle: Rectangle): ImagerySource[];
}

export type WhichPolygon = (collection: object) => ImageryQuery;

export interface Projection {
  (loc: Vec2): Vec2;
  invert(point: Vec2): Vec2;
  transform(): { x: number; y: number; k: number };
}

export type Loaded = (error: { status?: number } | null, result?: { data: Entity[] }) => void;

export interface Connection extends Dispatcher {
  apiConnections(connections: object[]): Connection;
  loadFromAPI(
    path: string,
    loaded: (error: unknown, entities?: Entity[]) => void,
    options: { skipSeen: boolean },
  ): void;
  logout(): void;
  authenticate(done: (error: unknown) => void): void;
}

export interface Changeset {
  tags: Tags;
  update(attributes: { id?: string; tags?: Tags }): Changeset;
  asJXON(): object;
  osmChangeJXON(changes: Record<'created' | 'modified' | 'deleted', Entity[]>): object;
}

export interface Uploader {
  on<Args extends unknown[]>(name: string, listener: ((...args: Args) => void) | null): this;
  isSaving(): boolean;
}

export interface Context extends Dispatcher {
  init(): Context;
  assetPath(path: string): Context;
  containerNode(node: HTMLElement): Context;
  container(): Selection;
  surface(): Selection<SVGSVGElement>;
  preauth(options: object): Context;
  connection(): Connection;
  ui(): Ui;
  map(): MapRenderer;
  background(): Background;
  features(): Features;
  history(): History;
  validator(): Validator;
  uploader(): Uploader;
  projection: Projection;
  graph(): Graph;
  entity(id: string): Entity;
  hasEntity(id: string): Entity | undefined;
  selectedIDs(): string[];
  mode(): Mode | undefined;
  enter(mode: Mode): void;
  inIntro(): boolean;
  /** Each takes actions, and last the annotation that makes them an undo step. */
  perform(...actionsThenAnnotation: (Action | string)[]): void;
  replace(...actionsThenAnnotation: (Action | string)[]): void;
  pop(): void;
  install(behavior: object): void;
  uninstall(behavior: object): void;
  editable(): boolean;
  keybinding(): { on(key: string, listener: (event: KeyboardEvent) => void): void };
  cleanTagValue(value: string): string;
  maxCharsForTagValue(): number;
  assetMap(addresses: Record<string, string>): Context;
  defaultChangesetComment(): string | undefined;
  loadEntity(id: string, loaded: Loaded): void;
  minEditableZoom(): number;
  layers(): { layer(id: 'geolocate'): { enabled(at: GeolocationPosition, on: boolean): void } };
  changeset: Changeset | null;
  flush(): void;
  /** Makes a backup now, if this is a moment for one. */
  save(): void;
  undo(): unknown;
  debouncedSave: { cancel(): void };
}
