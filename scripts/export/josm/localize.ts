import { stockLanguages } from '../../pack/stock.js';
import { stringsIn } from '../../pack/translate.js';
import type { Pack, Strings } from '../../pack/types.js';
import type { Attributes } from '../../support/xml.js';

/** The attribute `name` in English, and as `de.name` and so on wherever it is translated. */
export type Localize = (
  name: string,
  pick: (strings: Strings) => string | undefined,
  fallback?: string,
) => Attributes;

/** By language, the translation of each English text. */
export type Catalogues = Map<string, Map<string, string>>;

/** The pack's languages and their regional forms: JOSM does not fall back from `pt_BR` to `pt`. */
function languagesOf(pack: Pack): string[] {
  const own = Object.keys(pack.translations);
  const regional = Object.keys(stockLanguages()).filter((code) =>
    own.includes(code.split('-')[0] ?? ''),
  );
  return [...new Set([...own, ...regional])].filter((code) => code !== 'en').sort();
}

/** `catalogues` collects what `localize` is asked for. */
export function localizer(pack: Pack): { localize: Localize; catalogues: Catalogues } {
  const languages = new Map(
    languagesOf(pack).map((code) => [code.replaceAll('-', '_'), stringsIn(pack, code)]),
  );
  const catalogues: Catalogues = new Map([...languages.keys()].map((code) => [code, new Map()]));
  const localize: Localize = (name, pick, fallback) => {
    const english = pick(pack.english) ?? fallback;
    if (english === undefined) return {};
    const attributes: Attributes = { [name]: english };
    // JOSM would pass the English to its own translator, which takes braces for placeholders.
    if (/[{}]/.test(english)) attributes[`locale_${name}`] = english;
    for (const [code, strings] of languages) {
      // A regional stock translation holds only what differs.
      const general = languages.get(code.split('_')[0] ?? '');
      const translated = pick(strings) ?? (general && pick(general));
      attributes[`${code}.${name}`] = translated;
      if (english && translated && translated !== english)
        catalogues.get(code)?.set(english, translated);
    }
    return attributes;
  };
  return { localize, catalogues };
}
