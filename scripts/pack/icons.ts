import { readFileSync } from 'node:fs';
import { dependencyPath } from '../support/paths.js';

/** The sprites that iD loads, by the prefix of their icons' names. */
const SPRITES = new Map([
  ...['iD', 'maki', 'temaki', 'roentgen', 'pinhead', 'community'].map(
    (name) => [name, name] as const,
  ),
  ...['fas', 'far', 'fab'].map((prefix) => [prefix, 'fa'] as const),
]);

const loaded = new Map<string, Set<string>>();

function iconsOf(sprite: string): Set<string> {
  let icons = loaded.get(sprite);
  if (!icons) {
    const svg = readFileSync(
      dependencyPath('@openstreetmap/id', `dist/img/${sprite}-sprite.svg`),
      'latin1',
    );
    icons = new Set(
      Array.from(svg.matchAll(/<symbol[^>]*? id="([^"]+)"/g), (match) => match[1] ?? ''),
    );
    loaded.set(sprite, icons);
  }
  return icons;
}

export function isIcon(name: string): boolean {
  const sprite = SPRITES.get(name.split('-')[0] ?? '');
  return sprite !== undefined && iconsOf(sprite).has(name);
}

export function allIcons(): string[] {
  return [...new Set(SPRITES.values())].flatMap((sprite) => [...iconsOf(sprite)]);
}
