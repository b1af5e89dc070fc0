import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { presetForms } from '../../../scripts/export/preset-forms.js';
import { DEVICE_FILTER, readElements } from '../../../scripts/osm/index.js';
import { applySafeFixes, checkTags, RULES } from '../../../scripts/tagging/index.js';
import { DEVICE_RULES } from '../../../scripts/tagging/rules/index.js';
import { runCli } from '../../helpers/cli.js';
import { tempFolder } from '../../helpers/files.js';
import { sharedPath } from '../../helpers/shared.js';
import { tagCases } from '../../helpers/tag-cases.js';
import { device, pack, vocabulary } from '../../tagging/helpers.js';
import { AWKWARD, awkwardPack } from '../awkward-pack.js';
import { rulesNotInJosm } from './missing-rules.js';
import { loadPresets, validate } from './josm.js';

async function exported(...args: string[]) {
  const out = tempFolder();
  const { status, stderr } = await runCli(['export', 'josm', ...args, '--out', out]);
  expect(status, stderr).toBe(0);
  return {
    presets: path.join(out, 'presets.xml'),
    rules: path.join(out, 'rules.validator.mapcss'),
  };
}

const ours = await exported();
const lacking = rulesNotInJosm(pack);
const verdicts = (findings) =>
  findings.map(({ rule, severity, message }) => `${severity} ${rule}: ${message}`).sort();

describe('presets', () => {
  const ids = presetForms(pack).map(({ id }) => id);

  test('JOSM loads them all, and each matches its own tags', () => {
    const loaded = loadPresets(
      ours.presets,
      'en',
      ids.map((id) => pack.presets[id].tags),
    );
    expect(loaded).toHaveLength(ids.length);
    for (const [index, id] of ids.entries()) {
      expect(loaded.find(({ name }) => name === pack.english.presets[id].name).matches).toContain(
        index,
      );
    }
    const { controls } = loaded.find(({ name }) => name === 'Flock Safety ALPR');
    expect(controls.filter(({ key }) => key === 'manufacturer')).toMatchObject([
      { values: ['Flock Safety'] },
    ]);
    expect(controls.find(({ key }) => key === 'camera:mount').values.sort()).toEqual(
      pack.fields['camera/mount'].options.toSorted(),
    );
  });

  test('JOSM shows the translations', () => {
    const reader = loadPresets(ours.presets, 'de').find(({ name }) => name === 'Flock Safety ALPR');
    expect(reader.localName).toBe(
      pack.translations.de.presets['man_made/surveillance/ALPR/flock_safety'].name,
    );
    expect(reader.controls.find(({ key }) => key === 'owner').label).toBe(
      pack.translations.de.fields.owner.label,
    );
  });

  test('schema validation is on', () => {
    const broken = fs
      .readFileSync(ours.presets, 'utf8')
      .replace('<key ', '<key match="sometimes" ');
    expect(() => loadPresets(path.join(tempFolder({ 'a.xml': broken }), 'a.xml'))).toThrow(
      /sometimes/,
    );
  });
});

describe('rules', () => {
  test('JOSM gives the findings of audit on every case, and makes the same fixes', async () => {
    const objects = tagCases().map(({ tags }) => tags);
    const elements = objects.map((tags, index) => ({
      type: 'node',
      id: index + 1,
      lat: 31 + index / 100,
      lon: -99,
      tags,
    }));
    const { stdout } = await runCli(['audit', '-', '--format', 'json'], {
      input: JSON.stringify({ elements }),
    });
    const { findings } = JSON.parse(stdout);
    const expected = objects.map((tags, index) => [
      verdicts(findings.filter(({ id }) => id === `node/${index + 1}`)),
      applySafeFixes(tags, vocabulary),
    ]);
    expect(
      validate(ours.rules, objects).map((each) => [verdicts(each.findings), each.fixed]),
    ).toEqual(expected);
  });

  test('every rule is exported but those that the manual lists', () => {
    const objects = [
      { 'surveillance:type': 'ALPR' },
      ...DEVICE_RULES.filter(({ id }) => !lacking.includes(id)).map(({ example }) => ({
        man_made: 'surveillance',
        ...example,
      })),
    ];
    const found = validate(ours.rules, objects).map(({ findings }) => findings);
    expect(found.map(verdicts)).toEqual(
      objects.map((tags) => verdicts(checkTags(tags, vocabulary))),
    );
    const missing = RULES.filter(({ id }) => !found.flat().some(({ rule }) => rule === id));
    expect(missing.map(({ id }) => id)).toEqual(lacking);
    expect(RULES.length - lacking.length).toBeGreaterThanOrEqual(32);
  });

  test('JOSM agrees with audit where other tags decide', () => {
    const objects = [
      { surveillance: 'camera' },
      { surveillance: 'camera', 'camera:type': 'dome' },
      { surveillance: 'camera', model: 'Falcon' },
      { surveillance: 'camera', note: 'ANPR at the gate' },
      { surveillance: 'guard', 'camera:mount': 'wall' },
      { surveillance: 'ALPR', manufacturer: 'Rekor', direction: '0' },
      { surveillance_type: 'camera' },
      { 'surveillance:type': 'ALPR;ANPR', direction: '337,5-22,5' },
      { man_made: 'Surveillance' },
      device({ model: 'DS-2CD (f=4mm)', operator: '[Enter operator name]' }),
      device({ direction: '355', 'camera:direction': '10' }),
      device({ 'surveillance:type': 'camera;radar', 'camera:mount': 'traffic light' }),
      device({ 'disused:shop': 'yes', brand: 'Example', 'surveillance:mount': 'pole' }),
      device({ 'surveillance:type': 'gunshot_detector', operator: 'ShotSpotter' }),
      device({ manufacturer: 'Axon Enterprise', operator: 'Bosch' }),
      device({ brand: "Lowe's", 'manufacturer:wikidata': 'Q108485435' }),
      device({ brand: 'Axis' }),
      device({ brand: 'Bosch' }),
      device({ brand: 'Axis Communications' }),
      device({ 'surveillance:type': 'ALPR', brand: 'Axis', direction: '95, 95' }),
      device({ direction: 'N;0', 'camera:mount': 'lighting_pole' }),
      device({ direction: '35.16, 101.92', surveillance: 'no' }),
      device({ direction: '0;360', power: 'solar' }),
      device({ direction: '-1.0', 'camera:type': 'Falcon' }),
      device({ direction: '360', 'camera:type': 'fixed', panorama: 'yes' }),
      ...['360.0', '360°'].map((direction) => device({ direction, 'camera:type': 'fixed' })),
      device({ direction: '360', 'camera:direction': '180', 'camera:type': 'fixed' }),
      device({ direction: '10', 'camera:direction': '360', 'camera:type': 'fixed' }),
      device({ direction: '20', 'camera:direction': '360', 'camera:type': 'fixed' }),
      ...['n-e', 'N-E', 'n-s', '360;0', '-1°', '-01', '35.1, -101.9', '35.160012;-101.920034'].map(
        (direction) => device({ direction }),
      ),
      device({ highway: 'street_lamp', power_supply: 'solar', surveillance: 'no;public' }),
      device({ surveillance: 'licence_plate' }),
      device({ tourism: 'hotel', name: 'Leonardo Hotel', brand: 'Leonardo' }),
    ].map((tags) => ({ man_made: 'surveillance', ...tags }));
    expect(
      validate(ours.rules, objects).map((each) => [verdicts(each.findings), each.fixed]),
    ).toEqual(
      objects.map((tags) => [
        verdicts(checkTags(tags, vocabulary)),
        applySafeFixes(tags, vocabulary),
      ]),
    );
  });

  test('on real devices JOSM reports and changes nothing that audit does not, and misses little', async () => {
    const files = fs.readdirSync(sharedPath('osm')).filter((name) => !name.endsWith('.md'));
    const elements = await readElements(
      [
        ...files.map((name) => sharedPath('osm', name)),
        sharedPath('world', 'devices-2025-11.json.gz'),
      ],
      { filter: DEVICE_FILTER },
    );
    // One object for each distinct tag is enough.
    const seen = new Set();
    const objects = elements
      .map(({ tags }) => tags)
      .filter(
        (tags) =>
          Object.entries(tags).filter((tag) => !seen.has(tag.join()) && seen.add(tag.join()))
            .length,
      );
    let [expected, missed] = [0, 0];
    for (const [index, { findings, fixed }] of validate(ours.rules, objects).entries()) {
      const tags = objects[index];
      const inAudit = checkTags(tags, vocabulary)
        .map(({ rule }) => rule)
        .filter((rule) => !lacking.includes(rule));
      const inJosm = findings.map(({ rule }) => rule);
      expect.soft(inAudit, JSON.stringify(tags)).toEqual(expect.arrayContaining(inJosm));
      const after = applySafeFixes(tags, vocabulary);
      for (const key of Object.keys({ ...tags, ...fixed }))
        expect([tags[key], after[key]]).toContain(fixed[key]);
      expected += inAudit.length;
      missed += inAudit.filter((rule) => !inJosm.includes(rule)).length;
    }
    expect(expected).toBeGreaterThan(1000);
    expect(missed / expected).toBeLessThan(0.01);
  });
});

test('names and values stay text', async () => {
  const theirs = await exported('--pack', awkwardPack());
  const named = (language: string) =>
    loadPresets(theirs.presets, language).find(({ name }) => name === AWKWARD);
  expect(named('de').localName).toBe(`DE ${AWKWARD}`);
  const { localName, controls } = named('en');
  expect(localName).toBe(AWKWARD);
  expect(controls.find(({ key }) => key === 'camera:housing').values.sort()).toEqual([
    'a,b',
    'c.d',
  ]);
  expect(controls.map(({ key }) => key)).toEqual(
    expect.arrayContaining(['camera:heated', 'sensor:heat']),
  );

  const [spelt, offered, other] = validate(theirs.rules, [
    device({ manufacturer: 'a+b (ltd)' }),
    device({ 'camera:housing': 'c.d' }),
    device({ 'camera:housing': 'cxd' }),
  ]);
  expect(spelt.fixed.manufacturer).toBe(AWKWARD);
  expect(offered.findings).toEqual([]);
  expect(other.findings).toMatchObject([{ rule: 'value-unknown' }]);
});
