import fs from 'node:fs';
import { RULES } from '../pack/check/index.js';
import { KINDS, type AnyKind, perKind } from '../pack/kinds.js';
import type { Compilation } from '../pack/load.js';
import type { Problem } from '../pack/problem.js';
import { UserError } from '../support/errors.js';
import type { Built, Note } from './built.js';
import { draftOf, type Draft } from './convert/draft.js';
import { fileNamesOf } from './convert/file-names.js';
import { definitionFiles, settingsFile, translationFiles } from './convert/files.js';
import {
  formsInTheEditor,
  referToEmptyLists,
  referToParents,
  spellOutForms,
} from './convert/forms.js';
import { noteLosses } from './convert/losses.js';
import { referToNames, referToRoles } from './convert/shared-texts.js';
import { dropBundleFillers, dropStockCopies, standsAlone } from './convert/stock-copies.js';
import { compileAside } from './convert/trial.js';
import { notesPage, NOTES_FILE, type Notes } from './notes.js';
import { readBundle } from './read/bundle.js';
import { readFolder } from './read/folder.js';
import type { SourceFiles } from './source-files.js';

export interface Conversion {
  files: SourceFiles;
  standalone: boolean;
  /** What the input held. English is not among the translations. */
  counts: Record<AnyKind | 'translations', number>;
  notes: Notes;
  /** What `validate` says of the sources. An error is one that no setting can switch off. */
  problems: Problem[];
}

function readBuilt(from: string, note: Note): Built {
  const isFolder = fs.existsSync(from) && fs.statSync(from).isDirectory();
  const built = (isFolder ? readFolder : readBundle)(from, note);
  if (KINDS.every((kind) => Object.keys(built[kind]).length === 0))
    throw new UserError(`${from} holds no presets, fields or categories.`);
  return built;
}

function requireNames({ presets }: Draft, from: string): void {
  const all = Object.values(presets);
  if (all.length === 0 || all.some(({ name }) => name && !String(name).startsWith('{'))) return;
  throw new UserError(
    `The presets of ${from} have no names. Since 2021 those are in translations/en.json, so give a folder that has it too.`,
  );
}

const maySwitchOff = ({ rule, severity }: Problem): boolean =>
  severity === 'error' && !RULES.find(({ id }) => id === rule)?.alwaysOn;

/** The sources of the built pack at `from`, checked by building them. Nothing is written yet. */
export async function sourcesFromBuilt(from: string, name: string): Promise<Conversion> {
  const notes: Notes = new Map();
  const note: Note = (sentence, item) =>
    void notes.set(sentence, (notes.get(sentence) ?? new Set<string>()).add(item));

  const built = readBuilt(from, note);
  const standalone = standsAlone(built);
  if (!standalone) dropBundleFillers(built, note);
  const draft = draftOf(built, note);
  requireNames(draft, from);
  const names = fileNamesOf(draft, from, note);
  referToParents(built, draft, note);
  const forms = formsInTheEditor(draft);
  const input = structuredClone(draft);
  referToEmptyLists(built, draft);
  referToRoles(draft, standalone);

  const rulesOff = new Set<string>();
  const withSettings = (files: SourceFiles): SourceFiles =>
    new Map([['pack.yaml', settingsFile(name, standalone, [...rulesOff].sort())], ...files]);

  /** A fault that the deployment has lived with should not keep its owner from building. */
  async function compile(files: SourceFiles): Promise<Compilation> {
    const compilation = await compileAside(withSettings(files), standalone);
    const faults = compilation.problems
      .filter(maySwitchOff)
      .filter(({ rule }) => !rulesOff.has(rule));
    for (const { rule, file, message } of faults) {
      rulesOff.add(rule);
      note(
        `The input breaks the rule ${rule}, so pack.yaml switches it off`,
        `${file}: ${message}`,
      );
    }
    return faults.length > 0 ? compile(files) : compilation;
  }

  const { pack: trial } = await compile(definitionFiles(draft, names));
  if (trial) {
    spellOutForms(draft, forms, trial, note);
    referToNames(draft, trial);
  }
  if (trial && !standalone) {
    // Only with its references back does a copy compile to just what the stock schema has.
    const { pack: exact } = await compile(definitionFiles(draft, names));
    if (exact) dropStockCopies(draft, exact, note);
  }
  const written = new Map([...definitionFiles(draft, names), ...translationFiles(draft)]);
  const { pack, problems } = await compile(written);
  if (pack) noteLosses(input, forms, pack, note);

  const files = withSettings(written);
  if (notes.size > 0) files.set(NOTES_FILE, notesPage(notes));
  const counts = {
    ...perKind((kind) => Object.keys(input[kind]).length),
    translations: Object.keys(input.translations).length,
  };
  return { files, standalone, counts, notes, problems };
}
