import type { StringPath } from '../flat-strings.js';
import { STRING_GROUPS, type Kind, type Link } from '../references.js';
import type { StringOrigin } from '../types.js';

const NAMING: Record<Kind, string[]> = {
  presets: ['name', 'aliases', 'terms'],
  fields: ['label', 'terms'],
};

/** Which strings each reference takes from where, so that translations can follow it too. */
export function stringOrigins(links: Link[]): StringOrigin[] {
  return links.flatMap(({ from, to }) => {
    const origin = (at: StringPath, source: StringPath = at): StringOrigin => ({
      at: [from.kind, from.id, ...at],
      from: [to.kind, to.id, ...source],
    });
    if (to.path[0] === 'strings')
      return [origin(to.path.slice(1).map(String), NAMING[to.kind].slice(0, 1))];
    if (to.aspect === 'name') return NAMING[to.kind].map((member) => origin([member]));
    if (to.aspect === 'strings') return STRING_GROUPS.map((group) => origin([group]));
    return to.aspect === 'placeholder' || to.aspect === 'relation' ? [origin([to.aspect])] : [];
  });
}
