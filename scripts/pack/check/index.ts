import type { Report, Rule } from '../rule.js';
import type { Check, Context } from './check.js';

const CHECKS: Check[] = [];

export async function runChecks(
  context: Context,
  isOn: (rule: Rule) => boolean,
  report: Report,
): Promise<void> {
  for (const check of CHECKS.filter(isOn)) {
    for (const finding of await check.check(context)) report(check, finding);
  }
}
