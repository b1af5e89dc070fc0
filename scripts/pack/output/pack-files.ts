import { dump } from 'js-yaml';
import type { OutputFiles } from '../../support/output-files.js';
import { byId } from '../by-id.js';
import { flatten, textAt } from '../flat-strings.js';
import { stringsIn } from '../translate.js';
import type { ById, Pack } from '../types.js';
import { bundle } from './bundle.js';
import { jsonFiles, schemaFiles, translationDocument } from './schema-files.js';

/** English and the pack's own languages, each with the share of its strings that is translated. */
export function packLanguages(pack: Pack): ById<{ pct: number }> {
  const shares = Object.keys(pack.translations).map((code) => {
    const strings = stringsIn(pack, code);
    const paths = [...flatten(pack.english)].filter(([, text]) => typeof text === 'string');
    const translated = paths.filter(([path]) => textAt(strings, path) !== undefined);
    return [
      code,
      { pct: Math.floor((100 * translated.length) / (paths.length || 1)) / 100 },
    ] as const;
  });
  return byId(shares, [['en', { pct: 1 }]]);
}

/** The pack alone, complete in itself. */
export function packFiles(pack: Pack): OutputFiles {
  const bundled = bundle(pack);
  return new Map([
    ...schemaFiles(pack, packLanguages(pack), (code) => stringsIn(pack, code)),
    ...jsonFiles('bundle', () => bundled),
    [
      'presets.yaml',
      () => dump(translationDocument('en', pack.english), { lineWidth: -1, noRefs: true }),
    ],
  ]);
}
