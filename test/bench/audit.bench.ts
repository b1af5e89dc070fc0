import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { saveVocabulary } from '../../scripts/pack/vocabulary.js';
import { packagePath } from '../../scripts/support/paths.js';
import { launchChromium } from '../helpers/chromium.js';
import { crowdedDevices, dilutedDevices, largePbf, spreadDevices, usFile } from './audit-inputs.js';
import { benchFolder, median, ours, reportTarget, sideBySide } from './measure.js';

const BARE = 'JSON.parse(zlib.gunzipSync(fs.readFileSync(process.argv[2])).toString())';
const megabytesOf = (file: string) => (fs.statSync(file).size / 1e6).toFixed(0);

function pbf() {
  const file = largePbf();
  console.log(`A PBF file of ${megabytesOf(file)} MB`);
  const out = path.join(benchFolder('audit'), 'filtered.osm.pbf');
  const { audit, osmium } = sideBySide({
    audit: ours('audit', file),
    osmium: {
      command: ['osmium', 'tags-filter', file, 'n/man_made=surveillance', '-O', '-o', out],
    },
  });
  reportTarget('time over osmium tags-filter', audit.seconds / osmium.seconds, 0.75);
  reportTarget('peak memory in MB', audit.megabytes, 300);
}

function us() {
  console.log('The 34,855 US plate readers');
  const script = path.join(benchFolder('audit'), 'bare.mjs');
  fs.writeFileSync(script, `import fs from 'node:fs';\nimport zlib from 'node:zlib';\n${BARE};\n`);
  const pack = path.join(benchFolder('audit'), 'pack');
  fs.rmSync(pack, { recursive: true, force: true });
  fs.cpSync(packagePath('data'), pack, { recursive: true });
  const { bare, text, ...others } = sideBySide(
    {
      bare: { command: [process.execPath, script, usFile()] },
      text: ours('audit', usFile()),
      'text, compiling a --pack': ours('audit', usFile(), '--pack', pack),
      json: ours('audit', usFile(), '--format', 'json'),
      html: ours('audit', usFile(), '--format', 'html'),
    },
    9,
  );
  reportTarget('time over gunzip and parse', text.seconds / bare.seconds, 3);
  for (const [name, { seconds }] of Object.entries(others)) {
    console.log(`  the same for ${name}: ${(seconds / bare.seconds).toFixed(2)}`);
  }
}

function scaling() {
  for (const [how, devices] of Object.entries({ spread: spreadDevices, crowded: crowdedDevices })) {
    console.log(`Ten times the devices, ${how}`);
    const { once, tenfold } = sideBySide(
      { once: ours('audit', devices(1)), tenfold: ours('audit', devices(10)) },
      3,
    );
    reportTarget('growth in time', tenfold.seconds / once.seconds, 11);
  }
}

function streaming() {
  for (const extension of ['json', 'osm'] as const) {
    const [small, large] = [dilutedDevices(20, extension), dilutedDevices(200, extension)];
    console.log(
      `The same devices in .${extension} files of ${megabytesOf(small)} and ${megabytesOf(large)} MB`,
    );
    const runs = sideBySide({ small: ours('audit', small), large: ours('audit', large) }, 1);
    console.log(`  growth in memory: ${(runs.large.megabytes / runs.small.megabytes).toFixed(2)}`);
  }
}

/** Milliseconds until the browser has drawn the result, in the HTML report of the US file. */
async function reportPage() {
  console.log('The HTML report of the US readers, in Chromium');
  const file = path.join(benchFolder('audit'), 'us.html');
  const [command, ...args] = ours('audit', usFile(), '--out', file).command;
  spawnSync(command, args);
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const steps = {
    opening: () => page.goto(pathToFileURL(file).href),
    filtering: () => page.locator('.choice[value=warning]').dispatchEvent('click'),
    searching: () => page.getByRole('searchbox').fill('police'),
  };
  const times = Object.values(steps).map((): number[] => []);
  for (let round = 0; round < 5; round++) {
    for (const [index, step] of Object.values(steps).entries()) {
      const start = performance.now();
      await step();
      await page.evaluate('new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))');
      times[index].push(performance.now() - start);
    }
  }
  await browser.close();
  Object.keys(steps).forEach((name, index) =>
    console.log(`  ${name.padEnd(28)} ${median(times[index]).toFixed(0)} ms`),
  );
}

export default async function benchmark() {
  // As in an installed package; in a checkout, data/ may have changed since it was compiled.
  await saveVocabulary();
  pbf();
  us();
  scaling();
  streaming();
  await reportPage();
}
