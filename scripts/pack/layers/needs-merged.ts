// A pack that is written alone lies over the stock schema, and cannot reach into it.
import { matchingIds } from '../amend/match.js';
import { KINDS, NOUNS, perKind, type Ids } from '../kinds.js';
import type { Finding } from '../rule.js';
import { stockSchema } from '../stock.js';
import { someOf } from '../suggest.js';
import type { Pack } from '../types.js';
import type { Layer } from './find-layers.js';

/** What the pack drops of the stock schema itself. */
const droppedFromStock = ({ dropped }: Pack): Ids =>
  perKind((kind) => dropped[kind].filter((id) => id in stockSchema()[kind]));

/** What the packs say that only `build --merged` and the userscript can carry. */
export function* onlyInMerged(layers: Layer[], pack: Pack): Iterable<Finding> {
  const dropped = droppedFromStock(pack);
  for (const { sources, entry } of layers) {
    const { amendments, translations } = sources;
    for (const kind of KINDS) {
      for (const [index, amendment] of amendments?.data.entries() ?? []) {
        const patterns = amendment.drop ? [amendment[kind] ?? []].flat() : [];
        const ids = matchingIds(kind, patterns, dropped[kind], () => {});
        if (!amendments || ids.length === 0) continue;
        const message = `This output cannot drop the stock ${ids.length > 1 ? kind : NOUNS[kind]} ${someOf(ids)}: an editor that also loads the stock schema keeps what is in it. The userscript does drop ${ids.length > 1 ? 'them' : 'it'}. For an editor that loads the other files, build with --merged.`;
        yield { ...(entry ?? { file: amendments.file, path: [index, 'drop'] }), message };
      }
      for (const { file, data } of Object.values(translations)) {
        const ids = Object.keys(data[kind] ?? {}).filter(
          (id) => !(id in pack[kind]) && id in stockSchema()[kind],
        );
        const [first] = ids;
        if (first === undefined) continue;
        const message = `This output leaves out what ${file.name} says of ${someOf(ids)}, which only the stock schema has. The userscript does carry it. For an editor that loads the other files, build with --merged.`;
        yield { ...(entry ?? { file, path: [kind, first], atKey: true }), message };
      }
    }
  }
}
