// Writes build/LICENSES.md: the licence of every package whose code or data is shipped.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** @param {string} folder */
function sectionOf(folder) {
  const { name, version, license, licenses, author } = JSON.parse(
    readFileSync(`${folder}/package.json`, 'utf8'),
  );
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  const terms = license ?? licenses?.[0].type;
  if (!terms && texts.length === 0) throw new Error(`${folder} is shipped but has no licence.`);
  const credit = [terms && `Licence: ${terms}.`, author && `Author: ${author.name ?? author}.`];
  return [
    `## ${name} ${version}`,
    credit.filter(Boolean).join(' '),
    ...texts.map((text) => text.replace(/^(?=.)/gm, '    ')),
  ].join('\n\n');
}

/** @param {string[]} folders Those of the packages that are installed. The preface has the rest. */
export function writeLicenses(folders) {
  const preface = readFileSync('scripts/setup/licenses-preface.md', 'utf8').trim();
  const sections = [...new Set(folders)].sort().map(sectionOf);
  writeFileSync('build/LICENSES.md', `${[preface, ...sections].join('\n\n')}\n`);
}
