import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { auditElements, auditLeanly } from '../../scripts/audit/audit.js';
import { REPORTS } from '../../scripts/audit/reports/index.js';
import { loadVocabulary } from '../../scripts/pack/vocabulary.js';
import { read } from '../osm/helpers.js';
import { parseReport, reader } from './helpers.js';

const vocabulary = await loadVocabulary();
const audit = (elements, options = {}) => auditElements(elements, vocabulary, options);
const report = async (format, elements, context = {}) =>
  [
    ...(await REPORTS[format]())(auditLeanly(elements, vocabulary), {
      subject: 'test',
      ...context,
    }),
  ].join('');
const rulesById = ({ objects }) =>
  objects.map(({ element, findings }) => [element.id, ...findings.map(({ rule }) => rule)]);

const NEGATIVE = reader(1, { direction: '-30' });
const UNCLEAR = reader(2, { direction: '360' });
const UNAIMED = { ...reader(3), tags: { man_made: 'surveillance', 'surveillance:type': 'ALPR' } };
const UNTAGGED = { ...reader(4), tags: { 'surveillance:type': 'camera' } };
const SHOP = { ...reader(5), tags: { shop: 'bakery', surveillance: 'indoor' } };
const ALL = [NEGATIVE, UNCLEAR, UNAIMED, UNTAGGED, SHOP, reader(6)];

describe('the audit', () => {
  test('counts only tagged devices, but reports an untagged one', () => {
    const result = audit(ALL);
    expect(rulesById(result)).toEqual([
      [1, 'direction-negative'],
      [2, 'direction-unclear'],
      [3, 'direction-missing'],
      [4, 'man-made-missing'],
      [6],
    ]);
    expect(result.summary).toMatchObject({
      objects: 4,
      objectsWithFindings: 4,
      findingsWithSafeFix: 1,
    });
  });

  test('blames the newer of two duplicates, and no other device with the same tags', () => {
    const spot = { lon: -100 };
    const elements = [reader(-1, {}, spot), reader(9, {}, spot), reader(7, {}, spot), reader(8)];
    const result = audit([...elements, reader(10, {}, { ...spot, type: 'way' })]);
    expect(rulesById(result)).toEqual([
      [-1, 'duplicate-device'],
      [9, 'duplicate-device'],
      [7],
      [8],
      [10, 'device-on-way'],
    ]);
    expect(result.objects[1].findings[0].message).toContain('node/7');
  });

  test('leaves out rules on request, and refuses to check nothing', () => {
    const found = (options) => Object.keys(audit(ALL.slice(0, 3), options).summary.byRule);
    expect(found({ minSeverity: 'warning' })).toEqual(['direction-unclear', 'direction-negative']);
    expect(found({ only: ['direction-missing'] })).toEqual(['direction-missing']);
    expect(found({ skip: ['direction-unclear'] })).toEqual([
      'direction-negative',
      'direction-missing',
    ]);
    expect(() => found({ skip: ['direction'] })).toThrow(/no rule "direction".*direction-missing/);
    expect(() => found({ only: ['direction-missing'], minSeverity: 'error' })).toThrow(
      /no rule to/,
    );
  });
});

describe('the text report', () => {
  test('gives each rule its count and two different examples with their fixes', async () => {
    const elements = ['-30', '-30', '-40', '-50'].map((direction, at) =>
      reader(at + 1, { direction }),
    );
    const lines = (await report('text', elements)).split('\n');
    expect(lines.slice(0, 8)).toEqual([
      expect.stringMatching(/^warning +4 .*\(direction-negative\)$/),
      expect.stringMatching(/node\/1 +direction=-30/),
      expect.stringMatching(/^ +Safe fix: Set direction=330$/),
      expect.stringMatching(/node\/3 +direction=-40/),
      expect.stringMatching(/^ +Safe fix: Set direction=320$/),
      '',
      '4 devices checked: 0 errors, 4 warnings and 0 info on 4 objects.',
      expect.stringContaining('A safe fix keeps the meaning'),
    ]);
    expect(await report('text', [reader(1, { direction: '360' })])).toMatch(
      /Possible fix: Set direction=0\n +or: Set direction=0-360/,
    );
    expect(await report('text', [reader(1)])).toBe('1 device checked: no findings.\n');
  });

  test('lets no tag value drive the terminal', async () => {
    const text = await report('text', [reader(1, { direction: 'a\x1b[2J\nb' })]);
    expect(text).toContain('a\\u001b[2J\\u000ab');
  });
});

describe('the JSON report', () => {
  test('follows its schema', async () => {
    const unplaced = reader(
      -7,
      { direction: 'ne' },
      { type: 'way', lat: undefined, lon: undefined },
    );
    const { findings } = parseReport(await report('json', [...ALL, unplaced]));
    expect(findings[0]).toEqual({
      ...{ id: 'node/1', rule: 'direction-negative', severity: 'warning', lat: 40, lon: -99.99 },
      ...{ key: 'direction', value: '-30', message: expect.stringContaining('-30') },
      fixes: [{ title: 'Set direction=330', safe: true, set: { direction: '330' }, remove: [] }],
    });
    expect(findings.at(-1).id).toBe('way/-7');
    expect(parseReport(await report('json', [])).findings).toEqual([]);
  });
});

describe('the CSV report', () => {
  test('has a row for each finding, with coordinates as numbers', async () => {
    const rows = parse(await report('csv', ALL), { columns: true });
    expect(rows).toHaveLength(4);
    expect(rows[0]).toMatchObject({
      ...{ id: 'node/1', value: "'-30", safe_fix: 'Set direction=330', possible_fixes: '' },
      ...{ lon: '-99.99', url: 'https://www.openstreetmap.org/node/1' },
    });
    expect(rows[1].possible_fixes).toBe('Set direction=0 | Set direction=0-360');
  });

  test.each(['=1+1', '+a', '-a', '@SUM(A1)', '\t=a', ' =a', '=a,"b"\nc'])(
    'keeps %j text',
    async (value) => {
      const tags = { direction: value, operator: value, manufacturer: value, [`${value}`]: 'x' };
      const rows = parse(await report('csv', [reader(1, tags)]), { columns: true });
      expect(rows.find(({ key }) => key === 'direction').value).toBe(`'${value}`);
      const cells = rows.flatMap((row) => Object.values({ ...row, lon: '' }));
      expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
    },
  );
});

describe('the MapRoulette report', () => {
  async function tasks(elements, context = {}) {
    const lines = (await report('maproulette', elements, context)).split('\n');
    expect(lines.pop()).toBe('');
    expect(lines.map((line) => line[0])).toEqual(lines.map(() => '\x1e'));
    return lines.map((line) => JSON.parse(line.slice(1)));
  }

  test('has one task for an object, with its safe fixes as one tag fix', async () => {
    const element = reader(1, { direction: '-30', brand: 'Rekor' });
    const operations = [
      { operation: 'setTags', data: { direction: '330', manufacturer: 'Rekor' } },
      { operation: 'unsetTags', data: ['brand'] },
    ];
    const properties = {
      ...element.tags,
      '@id': 'node/1',
      audit_rules: 'direction-negative;vendor-in-brand',
      audit_severity: 'warning',
      audit_findings: expect.stringMatching(
        /^- direction=-30 .*\n {2}- Safe: Set direction=330\n- brand/,
      ),
    };
    const geometry = { type: 'Point', coordinates: [-99.99, 40] };
    expect(await tasks([element, reader(2)])).toEqual([
      {
        type: 'FeatureCollection',
        features: [{ type: 'Feature', id: 'node/1', geometry, properties }],
        cooperativeWork: {
          meta: { version: 2, type: 1 },
          operations: [{ operationType: 'modifyElement', data: { id: 'node/1', operations } }],
        },
      },
    ]);
  });

  test('offers no one-click fix while something needs judgement', async () => {
    const [task] = await tasks([reader(1, { direction: '360', brand: 'Rekor' })]);
    expect(task.cooperativeWork).toBeUndefined();
    expect(task.features[0].properties.audit_findings).toContain('Possible: Set direction=0');
  });

  test('lets no tag value become Markdown', async () => {
    const [task] = await tasks([reader(1, { direction: '![a](b)\n# <i>' })]);
    expect(task.features[0].properties.audit_findings).toContain('!\\[a\\](b) # \\<i\\>');
  });

  test('says how many objects cannot be tasks', async () => {
    const notices = [];
    const elements = [
      { ...NEGATIVE, id: -1 },
      { ...UNCLEAR, lat: undefined, lon: undefined },
    ];
    expect(await tasks(elements, { onNotice: (notice) => notices.push(notice) })).toEqual([]);
    expect(notices).toEqual([expect.stringContaining('Left out 2 objects')]);
  });

  test('is a GeoJSON sequence that can be read back', async () => {
    expect(await read(await report('maproulette', [NEGATIVE, UNCLEAR]))).toMatchObject([
      NEGATIVE,
      UNCLEAR,
    ]);
  });
});
