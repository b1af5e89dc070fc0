// What the source says that it needs of iD.
import fs from 'node:fs';
import { globSync } from 'glob';
import ts from 'typescript';
import { packagePath } from '../../../scripts/support/paths.js';

const read = (pattern: string) =>
  globSync(pattern, { cwd: packagePath(), posix: true })
    .sort()
    .map((file) => ({ file, text: fs.readFileSync(packagePath(file), 'utf8') }));

/** The members that each interface in id/types requires of the unpatched iD. */
export function declaredMembers(): Record<string, string[]> {
  const interfaces = read('scripts/editor/browser/id/types/*.ts').flatMap(({ file, text }) =>
    ts
      .createSourceFile(file, text, ts.ScriptTarget.Latest, true)
      .statements.filter(ts.isInterfaceDeclaration),
  );
  const isRequired = (member: ts.TypeElement) =>
    member.name && !member.questionToken && !member.getFullText().includes('@patched');
  return Object.fromEntries(
    interfaces.map(({ name, members }) => [
      name.text,
      [...new Set(members.filter(isRequired).map((member) => member.name.getText()))],
    ]),
  );
}

/** The ids of iD's own texts that we show, where the source spells them out. */
export const usedTexts = () => [
  ...new Set(
    read('scripts/editor/browser/**/*.ts').flatMap(({ text }) =>
      Array.from(text.matchAll(/\biD\.t\('([\w.]+)'/g), ([, id]) => id),
    ),
  ),
];

export async function allPatches() {
  const patches = new Map();
  for (const { file } of read('scripts/editor/patches/*.ts')) {
    patches.set(file, (await import(packagePath(file))).default);
  }
  return patches;
}
