// Presets, and where iD gets them and its texts from.
import type { Category, Defaults, Field, Geometry, Preset } from '../../../../pack/types.js';
import type { Tags } from '../../../../tagging/tags.js';
import type { Entity, Graph, Vec2 } from './graph.js';
import type { LoadedField } from './interface.js';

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
  fields(loc?: Vec2): LoadedField[];
  moreFields(loc?: Vec2): LoadedField[];
}

/** Additions and replacements by id; null removes. */
export interface SchemaChange {
  fields?: Record<string, Field | null>;
  presets?: Record<string, RawPreset | null>;
  categories?: Record<string, Category | null>;
  defaults?: Defaults;
  featureCollection?: object;
}

export interface PresetCollection {
  collection: LoadedPreset[];
}

export interface PresetManager {
  ensureLoaded(bypassCache?: boolean): Promise<void>;
  merge(change: SchemaChange): PresetManager;
  item(id: string): LoadedPreset | undefined;
  match(entity: Entity, graph: Graph): LoadedPreset;
  matchTags(tags: Tags, geometry: Geometry, loc?: Vec2): LoadedPreset;
  /** The presets that the list searches. */
  matchAllGeometry(geometries: Geometry[]): PresetCollection;
  getRawPresets(): Record<string, RawPreset>;
  getPresets(): Record<string, LoadedPreset>;
  getRecents(): { preset: LoadedPreset }[];
  collection: LoadedPreset[];
  areaKeys(): object;
  pointTags(): object;
  vertexTags(): object;
  /** What the list of presets shows before anything is typed. */
  defaults(...args: unknown[]): PresetCollection;
  field(id: string): LoadedField | undefined;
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
  usesMetric(): boolean;
}
