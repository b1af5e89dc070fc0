// Lists the names of iD's icons and regions, so that `validate` need not load sprites or borders.
import { readFileSync, writeFileSync } from 'node:fs';
import { borders } from '@rapideditor/country-coder';

/** The sprites that iD loads at start. */
export const SPRITES = ['iD', 'maki', 'temaki', 'fa', 'roentgen', 'pinhead', 'community'];

/** @param {string} sprite */
function iconsOf(sprite) {
  const svg = readFileSync(`node_modules/@openstreetmap/id/dist/img/${sprite}-sprite.svg`, 'utf8');
  return Array.from(svg.matchAll(/<symbol[^>]*? id="([^"]+)"/g), ([, name]) => name);
}

export function generateKnownNames() {
  const regions = borders.features
    .flatMap(({ properties: { iso1A2, iso1A3, m49, wikidata, aliases = [] } }) => [
      iso1A2,
      iso1A3,
      m49,
      wikidata,
      ...aliases,
    ])
    .flatMap((code) => code?.toLowerCase() ?? []);
  const names = { icons: SPRITES.flatMap(iconsOf), regions };
  writeFileSync('build/generated/known-names.json', JSON.stringify(names));
}
