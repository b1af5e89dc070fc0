// iD's clients of other servers.
import type { Tags } from '../../../../tagging/tags.js';

export type ServiceReply = (error: Error | null, result?: unknown) => void;

export type ServiceLookup = (query: unknown, reply: ServiceReply) => void;

export type TitleSearch = (
  language: string,
  query: string,
  reply: (query: string, titles: string[]) => void,
) => void;

export interface OsmWikibase {
  getDocs: ServiceLookup;
}

export interface Wikidata {
  getDocs: ServiceLookup;
  entityByQID: ServiceLookup;
  itemsForSearchQuery: ServiceLookup;
  itemsByTitle(language: string, title: string, reply: ServiceReply): void;
}

export interface Wikipedia {
  search: TitleSearch;
  suggestions: TitleSearch;
}

/** Norway's road photos. */
export interface Vegbilder {
  reset(): unknown;
  loadImages(...args: unknown[]): unknown;
}

export interface OperatorItem {
  id: string;
  tags: Tags;
  matchNames?: string[];
  locationSetID?: string;
}

export interface NameSuggestionService {
  status(): string;
  cache():
    | { data?: Record<string, { items?: OperatorItem[] }>; dissolved?: Record<string, unknown> }
    | undefined;
}

/** iD's services by name. One that is absent is switched off. */
export interface Services {
  nsi: NameSuggestionService;
  osmWikibase: OsmWikibase;
  wikidata: Wikidata;
  wikipedia: Wikipedia;
  vegbilder: Vegbilder;
  geocoder?: object;
  osmose?: object;
  taginfo?: object;
}
