import { elementUrl } from '../../osm/element.js';
import type { Item } from './model.js';

/** JOSM listens here when its remote control is on. */
const REMOTE_CONTROL = 'http://127.0.0.1:8111';

export interface Link {
  label: string;
  hint: string;
  href: string;
}

function idUrl({ type, id, position }: Item, editorUrl?: string): string {
  const view = position && `map=19/${position.join('/')}`;
  if (editorUrl === undefined) {
    return `https://www.openstreetmap.org/edit?editor=id&${type}=${id}${view ? `#${view}` : ''}`;
  }
  const url = new URL(editorUrl);
  url.hash = [`id=${type[0]}${id}`, view].filter(Boolean).join('&');
  return url.href;
}

/** An object that is not on OpenStreetMap has none. */
export function linksFor(item: Item, editorUrl?: string): Link[] {
  const page = elementUrl(item);
  if (page === undefined) return [];
  const josm = `${REMOTE_CONTROL}/load_object?objects=${item.type[0]}${item.id}`;
  return [
    { label: 'Edit in iD', hint: 'Open it in the iD editor', href: idUrl(item, editorUrl) },
    { label: 'JOSM', hint: 'Open it in a running JOSM with remote control on', href: josm },
    { label: 'OSM', hint: 'Its page on openstreetmap.org', href: page },
  ];
}
