import { photosOf, type Tags, type Vocabulary } from '../../../../tagging/index.js';

export interface PhotoLink {
  /** Where it leads, so that the mapper knows whom a click asks. */
  site: string;
  url: string;
}

export function photoLinks(tags: Tags, vocabulary: Vocabulary): PhotoLink[] {
  return photosOf(tags, vocabulary).map((url) => ({
    url,
    site: new URL(url).hostname.replace(/^(www|api)\./, ''),
  }));
}
