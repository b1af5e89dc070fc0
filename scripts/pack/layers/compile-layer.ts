import { mapById, own } from '../by-id.js';
import type { Context } from '../check/check.js';
import { runChecks } from '../check/index.js';
import { compileSchema } from '../compile/schema.js';
import { stringOrigins } from '../compile/string-origins.js';
import { withMakers } from '../makers/index.js';
import { joinedVendors } from '../makers/join.js';
import type { Sources } from '../read/sources.js';
import { allLinks, type Scope } from '../references.js';
import type { Report, Rule } from '../rule.js';
import type { SourceFile } from '../source-file.js';
import type { Layer } from './find-layers.js';
import { lay, type Stack } from './stack.js';

/** Whether a pack's author wants to hear of this rule. An extended pack's warnings are not theirs. */
export function concerns({ sources, entry }: Layer, { id, severity, alwaysOn }: Rule): boolean {
  if (entry && severity === 'warning') return false;
  return alwaysOn || ![false, 'off'].includes(own(sources.settings?.data.rules, id) ?? true);
}

const scopeOf = (sources: Sources, stack: Stack): Scope => ({
  sources,
  stock: stack.whole(),
  below: stack,
});

const contextOf = (scope: Scope): Context => ({
  ...scope,
  compiled: compileSchema(scope),
  links: allLinks(scope.sources),
});

/** Reports what is wrong with `after` and was not with `before`: the rest is not the pack's doing. */
async function checkChanges(
  before: Context,
  after: Context,
  isOn: (rule: Rule) => boolean,
  report: Report,
): Promise<void> {
  const known = new Map<SourceFile, string[]>();
  await runChecks(before, isOn, ({ id }, { file, message }) =>
    known.set(file, [...(known.get(file) ?? []), id + message]),
  );
  await runChecks(after, isOn, (rule, finding) => {
    if (!known.get(finding.file)?.includes(rule.id + finding.message)) report(rule, finding);
  });
}

/** Compiles and checks one pack over those below it: first its files, then its amendments. */
export async function compileLayer(layer: Layer, below: Stack): Promise<Stack> {
  const isOn = (rule: Rule): boolean => concerns(layer, rule);
  const { sources, planned } = withMakers(scopeOf(layer.sources, below));
  const files = { ...contextOf(scopeOf(sources, below)), written: layer.sources, planned };
  const { links } = files;
  const translations = mapById(sources.translations, ({ data }) => data);
  const stack = lay(below, {
    schema: files.compiled,
    stringOrigins: stringOrigins(links),
    vendors: joinedVendors(files),
    vendorEntries: sources.vendors?.data,
    derived: planned,
    facts: sources.facts?.data,
    translations,
  });
  const base = sources.amendments && stack.whole();
  if (!sources.amendments || !base) {
    await runChecks(files, isOn, layer.report);
    return stack;
  }

  const { amend } = await import('../amend/amend.js');
  const { before, after, dropped } = amend(
    sources.amendments,
    { base, sources, links, derived: stack.derived },
    layer.report,
  );
  const changed = {
    ...contextOf(scopeOf(after, stack)),
    amenderTranslations: Object.values(translations),
  };
  await runChecks({ ...files, amended: changed.compiled, dropped }, isOn, layer.report);
  await checkChanges(contextOf(scopeOf(before, stack)), changed, isOn, layer.report);
  return lay(stack, {
    schema: changed.compiled,
    stringOrigins: stringOrigins(changed.links),
    // Again, since they are of the strings as the pack has amended them.
    translations,
    dropped,
    amends: true,
  });
}
