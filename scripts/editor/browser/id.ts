// The parts of iD that we use; its package ships no types. A feature that needs more adds it with
// `declare module '../id.js' { interface Context { … } }`.
import type { buildIDPresets } from 'name-suggestion-index';
import type { Category, Defaults, Field, Geometry, Preset } from '../../pack/types.js';
import type { Tags } from '../../tagging/tags.js';

/** Longitude and latitude, or x and y on the screen. */
export type Vec2 = [number, number];

/** An object with d3's `on`. A listener's name is `event.namespace`; null removes it. */
export interface Dispatcher {
  on<Args extends unknown[]>(name: string, listener: ((...args: Args) => void) | null): this;
  /** The listener of that name. */
  on(name: string): (() => void) | undefined;
}

export interface Selection<E extends Element = HTMLElement> {
  node(): E;
  select(choose: () => Element): Selection;
}

export interface Extent {
  padByMeters(metres: number): Extent;
  center(): Vec2;
}

/** What iD draws a cone for. It knows no `width`. */
export interface Viewfield {
  type: string;
  angle: number;
  width?: number;
}

export interface Entity {
  id: string;
  type: 'node' | 'way' | 'relation';
  tags: Tags;
  loc?: Vec2;
  /** Of a way. */
  nodes?: string[];
  removeNode(id: string): Entity;
  hasInterestingTags(): boolean;
  directions(graph: Graph, projection: Projection): Viewfield[];
  geometry(graph: Graph): Geometry;
  extent(graph: Graph): Extent;
}

export interface Graph {
  entity(id: string): Entity;
  hasEntity(id: string): Entity | undefined;
  parentWays(entity: Entity): Entity[];
  parentRelations(entity: Entity): Entity[];
  replace(entity: Entity): Graph;
}

/** What iD can drag: a node, a note, or the midpoint that a selected line shows. */
export type Draggable = Entity | { type: 'midpoint' | undefined };

export type Action = (graph: Graph) => Graph;

export interface Mode {
  id: string;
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

interface Flash {
  (): void;
  duration(milliseconds: number): Flash;
  label(draw: (selection: Selection) => void): Flash;
}

export interface Sidebar {
  showPresetList(): void;
}

export interface Uploader {
  on<Args extends unknown[]>(name: string, listener: ((...args: Args) => void) | null): this;
  isSaving(): boolean;
}

export interface Ui {
  ensureLoaded(): Promise<void>;
  onResize(): void;
  sidebar: Sidebar;
  flash: Flash;
}

/** The switches of the Map Data pane, which also hide what is crowded. */
export interface Features {
  disable(name: string): void;
}

export interface History extends Dispatcher {
  undoAnnotation(): string | undefined;
  base(): Graph;
  graph(): Graph;
  intersects(extent: Extent): Entity[];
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
}

export interface ImagerySource {
  id: string;
}

export interface Background extends Dispatcher {
  baseLayerSource(): ImagerySource | undefined;
}

export interface Validator extends Dispatcher {
  validate(): Promise<void>;
  /** Added by a patch. The last of `ids` are checked first. */
  revalidate(ids: string[]): Promise<void>;
}

export interface Connection extends Dispatcher {
  apiConnections(connections: object[]): Connection;
}

export interface Projection {
  (loc: Vec2): Vec2;
  invert(point: Vec2): Vec2;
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
}

/** A preset as it is given to iD. Those of name-suggestion-index have `suggestion`. */
export type RawPreset = Preset & { suggestion?: boolean };

/** A preset as iD holds it. */
export interface LoadedPreset {
  id: string;
  tags: Tags;
  suggestion?: boolean;
  icon?: string;
  name(): string;
  aliases(): string[];
  isFallback(): boolean;
  /** Negative if the tags do not match. */
  matchScore(tags: Tags): number;
  setTags(tags: Tags, geometry: Geometry, skipDefaults: boolean, loc?: Vec2): Tags;
}

/** Additions and replacements by id; null removes. */
export interface SchemaChange {
  fields?: Record<string, Field | null>;
  presets?: Record<string, RawPreset | null>;
  categories?: Record<string, Category | null>;
  defaults?: Defaults;
  featureCollection?: object;
}

export interface PresetManager {
  ensureLoaded(bypassCache?: boolean): Promise<void>;
  merge(change: SchemaChange): PresetManager;
  item(id: string): LoadedPreset | undefined;
  match(entity: Entity, graph: Graph): LoadedPreset;
  matchTags(tags: Tags, geometry: Geometry, loc?: Vec2): LoadedPreset;
  getRawPresets(): Record<string, RawPreset>;
  getPresets(): Record<string, LoadedPreset>;
  getRecents(): { preset: LoadedPreset }[];
  collection: LoadedPreset[];
  areaKeys(): object;
  pointTags(): object;
  vertexTags(): object;
}

export interface FileFetcher {
  get<T>(id: string): Promise<T>;
  fileMap(): Record<string, string>;
  cache(): Record<string, unknown>;
}

export interface Localizer {
  ensureLoaded(): Promise<unknown>;
  localeCode(): string;
  /** Every text that iD shows is looked up here. */
  tInfo(id: string, ...rest: unknown[]): { texts: unknown[]; locale: string | null };
  /** The language in use, then its fallbacks. */
  localeCodes(): string[];
  textDirection(): 'ltr' | 'rtl';
  /** The loaded strings, by scope and then by language. */
  _localeStrings: {
    general: Record<string, { issues?: Record<string, object> }>;
    tagging: Record<string, unknown>;
  };
}

/** iD's services by name. One that is absent is switched off. */
export interface Services {
  nsi: { status(): 'loading' | 'ok' | 'failed' };
  [name: string]: object | undefined;
}

/** The global `iD`. */
export interface ID {
  coreContext(): Context;
  fileFetcher: FileFetcher;
  localizer: Localizer;
  presetManager: PresetManager;
  services: Services;
  prefs: {
    (key: string, value?: string | null): string | null;
    onChange(key: string, listener: (value: string | null) => void): void;
  };
  osmSetAreaKeys(keys: object): void;
  osmSetPointTags(tags: object): void;
  osmSetVertexTags(tags: object): void;
  geoExtent(min: Vec2, max?: Vec2): Extent;
  t(id: string, replacements?: Record<string, string | number>): string;
  modeBrowse(context: Context): Mode;
  modeSelect(context: Context, ids: string[]): Mode & { newFeature(is: boolean): Mode };
  operationDelete(context: Context, ids: string[]): Operation;
  operationExtract(context: Context, ids: string[]): Operation;
  osmNode: { new (parts: { loc: Vec2; tags: Tags }): Entity; prototype: Entity };
  geoSphericalDistance(a: Vec2, b: Vec2): number;
  geoMetersToLat(metres: number): number;
  geoMetersToLon(metres: number, lat: number): number;
  actionAddEntity(entity: Entity): Action;
  actionDeleteMultiple(ids: string[]): Action;
  actionChangeTags(id: string, tags: Tags): Action;
  utilDetect(): { support: boolean };
  utilStringQs(query: string): Record<string, string | undefined>;
}

/**
 * The global `iDHooks`, through which the patches in ../patches call our code, or hand us what iD
 * does not export. It exists before iD's bundle runs.
 */
export interface Hooks {
  createdBy?: (idVersion: string) => string;
  bingWanted?: Promise<void>;
  walkthroughImagery?: () => string;
  buildIDPresets?: typeof buildIDPresets;
  presetMatchKey?: string;
  /** A press starts no drag if any of these says so. The map pans instead. */
  dragVetoes?: ((press: PointerEvent, target: Draggable) => boolean)[];
}

declare global {
  interface Window {
    iD: ID;
    iDHooks: Hooks;
    context: Context;
  }
}
