import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { tempFolder } from '../../helpers/files.js';

type Tags = Record<string, string>;

const JAR = process.env.JOSM_JAR ?? '/usr/share/josm/josm.jar';

function probe(args: string[], objects: Tags[]) {
  if (!fs.existsSync(JAR))
    throw new Error(`${JAR} is missing. Install josm, or name its jar in JOSM_JAR.`);
  const settings = [
    '-Djava.awt.headless=true',
    `-Djosm.home=${tempFolder()}`,
    '-Duser.language=en',
    '-XX:TieredStopAtLevel=1',
  ];
  const { status, stdout, stderr, error } = spawnSync(
    'java',
    [...settings, '-cp', JAR, path.join(import.meta.dirname, 'Probe.java'), ...args],
    {
      input: objects.map((tags) => new URLSearchParams(tags)).join('\n'),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  // JOSM logs a rule that it cannot parse or evaluate, and carries on.
  if (status !== 0 || /SEVERE|WARNING/.test(stderr))
    throw new Error(`JOSM failed: ${error ?? stderr.slice(0, 3000)}`);
  const rows = stdout
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t').map((cell) => decodeURIComponent(cell.replaceAll('+', ' '))));
  return (kind: string) => rows.filter(([first]) => first === kind).map((row) => row.slice(1));
}

/** The presets as JOSM loads them with schema validation on, and which of `objects` each matches. */
export function loadPresets(file: string, language = 'en', objects: Tags[] = []) {
  const rows = probe(['presets', file, language], objects);
  return rows('preset').map(([name, localName]) => ({
    name,
    localName,
    controls: rows('control')
      .filter(([preset]) => preset === name)
      .map(([, key, label, values]) => ({ key, label, values: values ? values.split('|') : [] })),
    matches: rows('match').flatMap(([preset, index]) => (preset === name ? Number(index) : [])),
  }));
}

const SEVERITIES = { ERROR: 'error', WARNING: 'warning', OTHER: 'info' };

/** What JOSM's validator finds on each object, and its tags after JOSM's fixes. */
export function validate(file: string, objects: Tags[]) {
  const rows = probe(['rules', file], objects);
  const results = rows('fixed').map(([, query]) => ({
    findings: [],
    fixed: Object.fromEntries(new URLSearchParams(query)),
  }));
  for (const [index, group, severity, message] of rows('finding')) {
    results[index].findings.push({
      rule: /\(([\w-]+)\)$/.exec(group)[1],
      severity: SEVERITIES[severity],
      message,
    });
  }
  return results;
}
