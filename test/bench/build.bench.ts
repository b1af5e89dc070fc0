import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'glob';
import { stockPath } from '../../scripts/pack/stock.js';
import { upstreamBuilder } from '../helpers/upstream-builder.js';
import { benchFolder, ours, reportTarget, sideBySide } from './measure.js';

/** The stock schema with each preset ten times, the copies told apart by a tag. */
function tenfold() {
  const folder = benchFolder('tenfold');
  fs.cpSync(stockPath('data'), folder, { recursive: true });
  for (const name of globSync('**/*.json', { cwd: stockPath('data/presets') })) {
    const preset = JSON.parse(fs.readFileSync(stockPath('data/presets', name), 'utf8'));
    for (let copy = 1; copy < 10; copy++) {
      const mark = (tags) => tags && { ...tags, copy: String(copy) };
      const file = path.join(folder, 'presets', `copy${copy}`, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(
        file,
        JSON.stringify(
          { ...preset, tags: mark(preset.tags), addTags: mark(preset.addTags) },
          null,
          4,
        ),
      );
    }
  }
  return folder;
}

export default function () {
  const build = (dir) => ({
    ...ours('build', dir, '--standalone', '--out', benchFolder('built')),
    statuses: [0],
  });
  const { theirs, once, tenTimes } = sideBySide({
    theirs: upstreamBuilder(fs.mkdtempSync(path.join(benchFolder('id-tagging-schema'), 'run-'))),
    once: build(stockPath('data')),
    tenTimes: build(tenfold()),
  });
  reportTarget("time against id-tagging-schema's own build", once.seconds / theirs.seconds, 0.55);
  reportTarget('memory against it', once.megabytes / theirs.megabytes, 1);
  reportTarget('time for ten times the presets', tenTimes.seconds / once.seconds, 11);
}
