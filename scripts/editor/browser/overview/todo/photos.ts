import type { Tags } from '../../../../tagging/index.js';

export interface PhotoLink {
  /** Where it leads, so that the mapper knows whom a click asks. */
  site: string;
  url: string;
}

/** A second photo is tagged `panoramax:1` and so on. */
const PHOTO_KEY = /^(image|panoramax|mapillary|wikimedia_commons)(?::\d+)?$/;
const COMMONS_PAGE = /^(File|Category):./i;

function urlOf(key: string, value: string): string | undefined {
  // Tags are anyone's text, so only the web's own two schemes become links.
  if (/^https?:\/\//i.test(value)) return URL.canParse(value) ? value : undefined;
  const id = encodeURIComponent(value.replaceAll(' ', '_'));
  if (COMMONS_PAGE.test(value))
    return `https://commons.wikimedia.org/wiki/${id.replace('%3A', ':')}`;
  if (!/^[\w-]+$/.test(value)) return undefined;
  if (key === 'panoramax') return `https://api.panoramax.xyz/#focus=pic&pic=${id}`;
  return key === 'mapillary' ? `https://www.mapillary.com/app/?focus=photo&pKey=${id}` : undefined;
}

export function photoLinks(tags: Tags): PhotoLink[] {
  const urls = Object.entries(tags).flatMap(([fullKey, list]) => {
    const key = PHOTO_KEY.exec(fullKey)?.[1];
    if (!key) return [];
    // An address or a file's name may itself hold a semicolon.
    const separator = /^[\w\s;-]*$/.test(list) ? ';' : /;\s*(?=https?:|File:|Category:)/i;
    return list.split(separator).flatMap((value) => urlOf(key, value.trim()) ?? []);
  });
  return [...new Set(urls)].map((url) => ({
    url,
    site: new URL(url).hostname.replace(/^(www|api)\./, ''),
  }));
}
