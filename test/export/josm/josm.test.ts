import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  DECIMAL_COMMA,
  EMPTY_RANGE,
  NEGATIVE,
  READABLE,
  VALID,
} from '../../../scripts/export/josm/direction-patterns.js';
import { oneSlipFrom } from '../../../scripts/export/josm/patterns.js';
import { presetsXml } from '../../../scripts/export/josm/presets.js';
import { loadPack } from '../../../scripts/pack/index.js';
import { parseDirection } from '../../../scripts/tagging/index.js';
import { isNearMiss } from '../../../scripts/tagging/vocabulary/spelling.js';
import { runCli } from '../../helpers/cli.js';
import { tempFolder } from '../../helpers/files.js';
import { pack } from '../../tagging/helpers.js';
import { AWKWARD, awkwardPack } from '../awkward-pack.js';
import { elementsOf } from '../xml.js';

const whole = (pattern: string) => new RegExp(`^(?:${pattern})$`);

test('the command writes its files, and leaves others alone', async () => {
  const out = tempFolder({ 'mine.txt': 'kept' });
  expect(await runCli(['export', 'josm', '--out', out])).toMatchObject({ status: 0, stdout: '' });
  expect(fs.readdirSync(out).sort()).toEqual([
    'mine.txt',
    'presets',
    'presets.xml',
    'rules.validator.mapcss',
    'vespucci.zip',
  ]);
});

test('a missing pack is an error, and nothing is written', async () => {
  const out = path.join(tempFolder(), 'out');
  const { status, stderr } = await runCli(['export', 'josm', '--pack', 'nowhere', '--out', out]);
  expect([status, fs.existsSync(out)]).toEqual([2, false]);
  expect(stderr).toContain('nowhere');
});

test('presets have their translations, and assume no value', () => {
  const elements = elementsOf(presetsXml(pack));
  const reader = elements.find(({ name }) => name === 'Flock Safety ALPR');
  for (const code of [...Object.keys(pack.translations), 'pt_BR'])
    expect(reader[`${code}.name`]).toContain('Flock Safety');
  expect(elements.filter((each) => 'default' in each)).toEqual([]);
  expect(
    elements.find(({ key, element }) => key === 'camera:type' && element === 'combo').editable,
  ).toBe('false');
});

test('names stay text', async () => {
  const elements = elementsOf(presetsXml(await loadPack(awkwardPack())));
  expect(elements).toContainEqual(expect.objectContaining({ element: 'item', name: AWKWARD }));
  expect(elements).toContainEqual({ element: 'key', key: 'manufacturer', value: AWKWARD });
});

test('the patterns for directions agree with the parser', () => {
  const [valid, readable, comma, empty, negative] = [
    VALID,
    READABLE,
    DECIMAL_COMMA,
    EMPTY_RANGE,
    NEGATIVE,
  ].map(whole);
  const bearing = fc.constantFrom(
    '0',
    '45',
    '090',
    '22.5',
    '359',
    '360',
    '361',
    '-30',
    'SE',
    'ssw',
    's',
    'sw',
    'west',
    'West',
    '10°',
    'NB',
  );
  const joint = fc.constantFrom(';', ';', '-', '-', ' - ', ',', ', ', ';;', '; ', ' ');
  const typed = fc
    .tuple(bearing, fc.array(fc.tuple(joint, bearing), { maxLength: 2 }))
    .map((all) => all.flat(2).join(''));
  const agrees = (value: string) => {
    // It takes a sum to see that this range is over a full turn.
    fc.pre(!/-30 ?- ?3(59|60)|3(59|60) ?- ?-30/.test(value));
    const parsed = parseDirection(value);
    const isReadable = readable.test(value) && !comma.test(value) && !empty.test(value);
    const status = !isReadable ? 'unclear' : valid.test(value) ? 'valid' : 'misspelt';
    expect(status).toBe(parsed.status);
    if (status === 'misspelt') expect(negative.test(value)).toBe(parsed.negative);
  };
  fc.assert(fc.property(typed, agrees), { seed: 7, numRuns: 5000 });
});

test('the pattern for a slip agrees with the rules', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 3, maxLength: 6 });
  const agrees = (typed, option) =>
    typed === option || whole(oneSlipFrom(option)).test(typed) === isNearMiss(typed, option);
  fc.assert(fc.property(word, word, agrees), { seed: 7, numRuns: 5000 });
});
