// What the page is told. Both sides import this file, so it holds types only.
import type { ById, Pack } from '../pack/types.js';
import type { Vocabulary } from '../tagging/index.js';

/** An OpenStreetMap server with an OAuth 2 login. */
export interface RemoteServer {
  kind: 'dev' | 'live' | 'custom';
  /** The website, where mappers log in. */
  url: string;
  apiUrl: string;
  clientId: string;
}

export type OsmServer = { kind: 'practice' } | RemoteServer;

export interface MapView {
  lat: number;
  lon: number;
  zoom: number;
}

/** Where the overview finds devices, besides those that iD loads. */
export interface OverviewSettings {
  /** Whether the page has a device-table.json. */
  hasTable: boolean;
  /** The Overpass server that the mapper may ask. */
  overpassUrl?: string;
  /** Asked in turn when that one is busy or down. */
  spareOverpassUrls?: string[];
}

export interface PageSettings {
  server: OsmServer;
  /** The pack's name and version, for `created_by`. */
  editorName: string;
  /** Whether the whole of name-suggestion-index is loaded, or only its surveillance operators. */
  allBrands: boolean;
  /** Where the map opens when the address names no place. */
  start?: MapView;
  /** Names the map being edited, so that unsaved edits are never restored on to another. */
  mapId: string;
  overview?: OverviewSettings;
  /** The pack's revision when the page was sent. Only a server that announces changes gives it. */
  revision?: string;
}

/** The content of pack.json. */
export interface PagePack extends Omit<Pack, 'dir' | 'dirs' | 'translations' | 'stringOrigins'> {
  vocabulary: Vocabulary;
  /** Translations of the rules' and the editor's texts, by language code and then by id. */
  messages: ById<ById<string>>;
}

/** What the server announces whenever the pack's folder has been compiled. */
export interface PackStatus {
  /** Changes whenever another pack is served. */
  revision: string;
  /** The diagnostics of the errors that keep the folder's present state from being served. */
  errors: string[];
}
