import type { BundlePatch } from '../bundle-patch.js';

const afterStockRules = 'let disabledRules = corePreferences("validate-disabledRules");';

/**
 * The validator takes no further rules (osmlab/osm-planning#2), and iD does not export what a rule
 * needs.
 */
export default {
  feature: 'checks',
  find: afterStockRules,
  replace: `for (const rule of window.iDHooks.validations?.({ Issue: validationIssue, Fix: validationIssueFix, labelOf: utilDisplayLabel }) ?? []) {
        _rules[rule.type] = rule;
      }
      ${afterStockRules}`,
} satisfies BundlePatch;
