import { dump } from 'js-yaml';
import { KINDS } from '../../pack/kinds.js';
import type { SourceFiles } from '../source-files.js';
import type { Draft } from './draft.js';
import type { FileNames } from './file-names.js';

const yaml = (content: unknown): string => dump(content, { lineWidth: -1, noRefs: true });
const holdsSomething = (content: unknown): boolean => Object.keys(content ?? {}).length > 0;

/** A made-up version could be lower than the one that mappers have, so it is only offered. */
const VERSION_HINT = `
# Mappers get an update of the userscript only if its version is higher than the one they have.
# Set one before you publish, and raise it for every release.
# version: '1.0.0'
`;

export function settingsFile(name: string, standalone: boolean, rulesOff: string[]): string {
  const rules = Object.fromEntries(rulesOff.map((rule) => [rule, 'off']));
  return [
    standalone && '# This pack replaces the stock schema, so give --standalone to each command.\n',
    yaml({ name }),
    !standalone && VERSION_HINT,
    rulesOff.length > 0 &&
      `\n# The input broke these rules. Remove a line, and validate shows what to mend.\n${yaml({ rules })}`,
  ]
    .filter(Boolean)
    .join('');
}

export function definitionFiles(draft: Draft, names: FileNames): SourceFiles {
  const files: SourceFiles = new Map();
  for (const kind of KINDS)
    for (const [id, name] of names[kind]) if (id in draft[kind]) files.set(name, draft[kind][id]);
  const lists = [
    [names.defaults, draft.defaults],
    ['deprecated.json', draft.deprecated],
    ['discarded.json', draft.discarded],
  ] as const;
  for (const [name, content] of lists) if (holdsSomething(content)) files.set(name, content);
  return files;
}

export function translationFiles({ translations }: Draft): SourceFiles {
  return new Map(
    Object.entries(translations).map(([code, strings]) => [
      `translations/${code}.yaml`,
      yaml(
        Object.fromEntries(Object.entries(strings).filter(([, table]) => holdsSomething(table))),
      ),
    ]),
  );
}
