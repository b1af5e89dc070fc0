// The sections of a translation that are about no preset or field: `messages` and `makerPresets`.
import { factsOf, factsOver } from '../../tagging/vocabulary/facts.js';
import { own } from '../by-id.js';
import { BUNDLED_PACK } from '../find.js';
import { MAKER_PLACEHOLDER } from '../makers/naming.js';
import { readDocument } from '../read/document.js';
import { didYouMean } from '../suggest.js';
import type { ById, Translation } from '../types.js';
import type { Check, Context } from './check.js';
import { kindsWithPresets } from './kinds.js';

/** Packs that began as a copy of a released one have these, and they are no slips. */
const RETIRED = new Set([
  ...['checks.duplicate.deleted', 'checks.duplicate.merge', 'checks.duplicate.merged'],
  ...['compass.shared', 'host.moved', 'host.replaced', 'upload.lost'],
]);

/** The editor fills these in too, for the translations of a release that had them. */
const STILL_FILLED: ById<string> = { 'device.another.tip': '{key}' };

let catalogue: ById<string> | undefined;

/**
 * The English lives in the editor, which the compiler may not import. A test holds each bundled
 * language to exactly its ids and placeholders, so one of them serves as the list.
 */
function editorMessages(): ById<string> | undefined {
  const name = 'translations/de.yaml';
  return (catalogue ??= readDocument<Translation>(BUNDLED_PACK, name, 'Translation', 'de', () => {})
    .data.messages);
}

/** The ids under which the label and the plural of each kind are translated. */
function kindMessages(context: Context): ById<string> {
  const { kinds } = factsOver(factsOf(context.below), context.sources.facts?.data);
  const ids = [...Object.keys(kinds), ...kindsWithPresets(context)].map(
    (value) => own(kinds, value)?.id ?? `type:${encodeURIComponent(value)}`,
  );
  return Object.fromEntries(
    ids.flatMap((id) => [`symbol.${id}`, `overview.kind.${id}`]).map((id) => [id, '']),
  );
}

const placeholdersIn = (text: string): string[] => [...new Set(text.match(/\{\w+\}/g))];

const unknownMessage: Check = {
  id: 'unknown-message',
  severity: 'warning',
  summary:
    'A translation has a message that the editor lacks, or a placeholder that is not filled.',
  *check(context) {
    const translations = Object.values(context.sources.translations).filter(
      ({ file, data }) => data.messages && !file.pathOf,
    );
    const ofEditor = translations.length > 0 && editorMessages();
    if (!ofEditor || context.sources.facts?.damaged) return;
    const known = { ...kindMessages(context), ...ofEditor };
    for (const { file, data } of translations) {
      for (const [id, text] of Object.entries(data.messages ?? {})) {
        const [path, model] = [['messages', id], own(known, id)];
        if (model === undefined) {
          const advice = /^(symbol|overview\.kind)\./.test(id)
            ? 'Give a kind that "id" in facts.json, or remove this.'
            : 'Remove it.';
          const message = RETIRED.has(id)
            ? `The editor no longer has the message "${id}". Remove it.`
            : `The editor has no message "${id}". ${didYouMean(id, Object.keys(known), advice)}`;
          yield { file, path, atKey: true, message };
          continue;
        }
        const filled = placeholdersIn(model + (own(STILL_FILLED, id) ?? ''));
        for (const name of placeholdersIn(text).filter((one) => !filled.includes(one))) {
          const advice = filled.length > 0 ? `It has ${filled.join(', ')}.` : 'Remove it.';
          yield { file, path, message: `Nothing fills in ${name} in this message. ${advice}` };
        }
      }
    }
  },
};

const unknownPattern: Check = {
  id: 'unknown-maker-pattern',
  severity: 'warning',
  summary:
    'A pattern under `makerPresets` is for a kind of device that has no preset, or has a placeholder other than `{maker}`.',
  *check(context) {
    const { presets, translations } = context.sources;
    const written = Object.values(translations).filter(({ data }) => data.makerPresets);
    if (written.length === 0 || Object.values(presets).some(({ damaged }) => damaged)) return;
    const known = kindsWithPresets(context);
    for (const { file, data } of written) {
      for (const [kind, pattern] of Object.entries(data.makerPresets ?? {})) {
        for (const name of placeholdersIn(pattern).filter((one) => one !== MAKER_PLACEHOLDER)) {
          const message = `Nothing fills in ${name}. A model's name is part of ${MAKER_PLACEHOLDER}.`;
          yield { file, path: ['makerPresets', kind], message };
        }
        if (known.includes(kind)) continue;
        const advice = didYouMean(kind, known, 'Write a value of surveillance:type, or remove it.');
        const message = `No preset is for the kind "${kind}". ${advice}`;
        yield { file, path: ['makerPresets', kind], atKey: true, message };
      }
    }
  },
};

export const MESSAGE_CHECKS = [unknownMessage, unknownPattern];
