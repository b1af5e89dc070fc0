import { AMENDMENT_RULES } from '../amend/rules.js';
import { LAYER_RULES } from '../layers/rules.js';
import { READING_RULES } from '../read/rules.js';
import type { Report, Rule } from '../rule.js';
import { didYouMean } from '../suggest.js';
import { addressIsPage, userscriptNeverUpdates } from './addresses.js';
import type { Check, Context } from './check.js';
import { DEPRECATION_CHECKS } from './deprecations.js';
import { FIELD_FORMAT_CHECKS } from './field-formats.js';
import { FIELD_STYLE_CHECKS } from './field-style.js';
import { FIELD_USE_CHECKS } from './field-use.js';
import { FIELD_CHECKS } from './fields.js';
import { FILE_CHECKS } from './files.js';
import { KIND_CHECKS } from './kinds.js';
import { LIST_CHECKS } from './lists.js';
import { MESSAGE_CHECKS } from './messages.js';
import { NO_EFFECT_CHECKS } from './no-effect.js';
import { OVERRIDE_CHECKS } from './overrides.js';
import { PRESET_CHECKS } from './presets.js';
import { REFERENCE_CHECKS } from './references.js';
import { RESOURCE_CHECKS } from './resources.js';
import { TAG_CHECKS } from './tags.js';
import { TRANSLATION_CHECKS } from './translations.js';
import { VENDOR_CHECKS } from './vendors.js';

const unknownRule: Check = {
  id: 'unknown-rule',
  severity: 'warning',
  summary: 'pack.yaml switches off a rule that does not exist, or that must stay on.',
  *check({ sources: { settings } }) {
    if (!settings) return;
    for (const id of Object.keys(settings.data.rules ?? {})) {
      const rule = RULES.find((candidate) => candidate.id === id);
      if (rule && !rule.alwaysOn) continue;
      const message = rule
        ? `"${id}" stays on, because a file that breaks it cannot be compiled. Remove this line.`
        : `There is no rule "${id}". ${didYouMean(
            id,
            RULES.map((known) => known.id),
            'Remove this line.',
          )}`;
      yield { file: settings.file, path: ['rules', id], atKey: true, message };
    }
  },
};

/** Every rule of `validate`, under the headings of the manual. */
export const RULES_BY_TOPIC: Record<string, (Rule | Check)[]> = {
  Files: [...READING_RULES, ...FILE_CHECKS, unknownRule, addressIsPage, userscriptNeverUpdates],
  References: [
    ...REFERENCE_CHECKS,
    ...LIST_CHECKS,
    ...RESOURCE_CHECKS,
    ...TRANSLATION_CHECKS,
    ...MESSAGE_CHECKS,
  ],
  'Overrides, amendments and extended packs': [
    ...OVERRIDE_CHECKS,
    ...AMENDMENT_RULES,
    ...LAYER_RULES,
  ],
  'What has no effect': NO_EFFECT_CHECKS,
  Presets: PRESET_CHECKS,
  Tags: TAG_CHECKS,
  Fields: [...FIELD_USE_CHECKS, ...FIELD_CHECKS, ...FIELD_FORMAT_CHECKS, ...FIELD_STYLE_CHECKS],
  Deprecations: DEPRECATION_CHECKS,
  Vendors: VENDOR_CHECKS,
  'Kinds of device': KIND_CHECKS,
};

export const RULES: (Rule | Check)[] = Object.values(RULES_BY_TOPIC).flat();

export async function runChecks(
  context: Context,
  isOn: (rule: Rule) => boolean,
  report: Report,
): Promise<void> {
  for (const rule of RULES.filter(isOn)) {
    if ('check' in rule) for (const finding of await rule.check(context)) report(rule, finding);
  }
}
