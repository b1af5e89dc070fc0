import { execFile } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readElements } from '../../scripts/osm/index.js';
import { LIMITS } from '../../scripts/osm/limits.js';
import { CLI } from '../helpers/cli.js';
import { tempFolder } from '../helpers/files.js';
import { about, CAMERA, endlessSource, node, read } from './helpers.js';

const HEADER = '@id,@lat,@lon,man_made,direction';
const ROW = '12345678,50.5,-6.25,surveillance,90;270';

test.each([
  [
    'Overpass',
    '@type\t@id\t@lat\t@lon\tman_made\tdirection\nnode\t12345678\t50.5\t-6.25\tsurveillance\t90;270\n',
  ],
  ['a count row', `${HEADER},@count\n${ROW},\n0,,,,,1\n`],
  ['CRLF and empty rows', `\r\n${HEADER}\r\n,,,,\r\n${ROW}\r\n\r\n`],
  ['CR alone', `${HEADER}\r${ROW}\r`],
  ['title rows', `[Draft] "Cameras, by id\nExported,2024,,,\n,,,,\n${HEADER}\n${ROW}\n`],
  [
    'semicolons and decimal commas',
    'id;lat;lon;man_made;direction\n12.345.678;50,5;-6,25;surveillance;"90;270"\n',
  ],
  ['a sep= line', `sep=|\n${HEADER}\n${ROW}\n`.replaceAll(',', '|')],
  [
    'capitals and a link',
    'ID,Latitude,Longitude,Man_Made,Direction\nhttps://www.openstreetmap.org/node/12345678,50.5,-6.25,surveillance,90;270\n',
  ],
  [
    'well-known text',
    'WKT,@id,man_made,direction\n"POINT (-6.25 50.5)",12345678,surveillance,90;270\n',
  ],
  ['names as words', `Osm Id,Lat,Lon,Man Made,Direction\n${ROW}\n`],
  ['exponents', `id,lat,lon,man_made,direction\n${ROW.replace('50.5', '5.05E+01')}\n`],
  ['padding', `${HEADER}\n${ROW}\n`.replaceAll(',', ' , ')],
  ['empty columns at the end', `${HEADER},,\n${ROW},,\n`],
  ['a repeated header', `${HEADER}\n${ROW}\n${HEADER}\n${ROW}\n`],
  ['an id as a float', `${HEADER}\n${ROW.replace('12345678', '12345678.0')}\n`],
  [
    'GDAL',
    'X,Y,osm_id,man_made,other_tags\n-6.25,50.5,12345678,surveillance,"""direction""=>""90;270"""\n',
  ],
])('reads a table with %s', async (_what, text) => {
  const guess = text.includes('node') ? {} : { guessedType: true };
  expect(await read(text)).toEqual([node(12345678, { ...CAMERA, direction: '90;270' }, guess)]);
});

test('keeps spaces and bare quotes in a value, and a type column that is a tag', async () => {
  const [element] = await read(
    '@id\tman_made\theight\tname\ttype\n1\tsurveillance\t9\'6"\t a \tdome\n',
  );
  expect(element.tags).toEqual({ ...CAMERA, height: '9\'6"', name: ' a ', type: 'dome' });
});

test('keeps a value of several lines', async () => {
  const note = 'One\ntwo, three, four, five, six, seven';
  const [element] = await read(`${HEADER},note\n${ROW},"${note}"\n`);
  expect(element.tags.note).toBe(note);
});

test.each([
  [`${HEADER},ref,,version,user\n${ROW},,,2,me\n`, ['man_made', 'direction', 'ref']],
  [
    `${HEADER},surveillan,surveill_1,camera_mou\n${ROW},ALPR,,\n`,
    ['man_made', 'direction', 'surveillance:type', 'camera:mount'],
  ],
  [
    `${HEADER},surveillance:type,camera_mount\n${ROW},ALPR,\n`,
    ['man_made', 'direction', 'surveillance:type', 'camera_mount'],
  ],
  [`${HEADER},other_tags\n${ROW},\n`, undefined],
])('says which keys %j has columns for', async (text, keys) => {
  expect((await about(text)).columns).toEqual(keys);
});

describe('with decimal commas in its positions', () => {
  const valueRead = async (key, value, position = '50,5;6,25') => {
    const rows = [`n2;;;surveillance;"${value}"`, `n3;${position};surveillance;"${value}"`];
    const elements = await read(`id;lat;lon;man_made;${key}\n${rows.join('\n')}\n`);
    return elements.map(({ tags }) => Object.values(tags)[1]);
  };

  test.each([
    ['direction', '22,5', '22.5'],
    ['camera_dir', '-22,5', '-22.5'],
    ['camera:direction', '90,00', '90.00'],
    ['direction', '202,875', '202.875'],
    ['height', '3,0', '3.0'],
    ['height', '2,25', '2.25'],
    ['camera:angle', '7,5', '7.5'],
  ])('%s=%s is a number, even above the first position', async (key, value, number) => {
    expect(await valueRead(key, value)).toEqual([number, number]);
    expect(await valueRead(key, value, '50.5;6.25')).toEqual([value, value]);
  });

  test.each([
    ['direction', '90,270'],
    ['direction', '225,45'],
    ['direction', '270,090'],
    ['direction', '090,000'],
    ['camera:direction', '180,0'],
    ['direction', '0,90,180'],
    ['direction', '22, 5'],
    ['direction', '22,5;90'],
    ['level', '0,1'],
    ['ref', '12,5'],
    ['note', '2,5'],
  ])('%s=%s stays', async (key, value) => {
    expect(await valueRead(key, value)).toEqual([value, value]);
  });
});

describe('dates', () => {
  const aboutDates = (names, ...rows) =>
    about(
      `id;man_made;${names}\n${rows.map((row, at) => `n${at + 1};surveillance;${row}\n`).join('')}`,
    );

  test.each([
    ...['3/12/2025', '12.03.25', '12-03-2025', '2025/03/12', '2025. 3. 12.', '12-Mar-25', 'Mär 25'],
    ...['Mar 12, 2025', '2025-03-12 00:00:00', '3/12/2025 0:00', '45728', '2025年3月12日'],
  ])('such as %s seem rewritten', async (date) => {
    const { rewrittenKeys, notices } = await aboutDates(
      'survey_date;ref',
      ...Array(3).fill(`${date};${date}`),
      '2024;',
    );
    expect(rewrittenKeys).toEqual(['survey:date']);
    expect(notices).toContainEqual(expect.stringContaining(`"survey_date", such as "${date}"`));
  });

  test.each([
    [['2025;', '2025-03;', 'before 2020;', '~2020;', '20250921;']],
    [['12.03.2025;', '13.03.2025;']],
    [['2025-03-12;', '2025-03-13;3/12/2025', '3/12/2025;']],
  ])('such as %j are as mappers wrote them', async (rows) => {
    const { rewrittenKeys, notices } = await aboutDates('check_date;start_date', ...rows);
    expect([rewrittenKeys, notices.join()]).toEqual([[], expect.not.stringMatching(/dates/)]);
  });

  test('one is enough where decimal commas show a spreadsheet', async () => {
    const { rewrittenKeys } = await aboutDates('lat;lon;check_date', '50,5;6,5;12.03.2025');
    expect(rewrittenKeys).toEqual(['check_date']);
  });
});

test.each([',,', ',50.5,', ', ,6', ',n/a,n/a', ',#DIV/0!,#N/A', ',NaN,NULL', ''])(
  'a row whose position is %j is counted',
  async (position) => {
    const text = `id,man_made,lat,lon\nn2,surveillance,50.5,-6.25\n\nn3,surveillance${position}\n`;
    expect(await read(text)).toEqual([node(2, CAMERA), { type: 'node', id: 3, tags: CAMERA }]);
    expect((await about(text)).notices).toContain(
      'input: it gives no position in 1 row, on line 4.',
    );
  },
);

test('warns of what a table cannot show', async () => {
  const notices = [];
  await read(`${HEADER}\n${ROW}`, { onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual([
    expect.stringContaining('only the tags that it has columns for'),
    expect.stringContaining('no sign of a time-out'),
    expect.stringContaining('last row has no line break'),
    expect.stringContaining('nodes, ways or relations'),
  ]);
});

test.each([
  [
    `Title\n${HEADER}\n${ROW}\n2,50.5,-6`,
    /line 4: the header has 5 cells, but this row has 3.*cut short/,
  ],
  [`${HEADER}\n${ROW},1\n`, /line 2: .*needs quotes/],
  [`${HEADER}\n${ROW}\n2,1,1,surveillance,"9\n`, /line 3: a quote opens here/],
  [`${HEADER}\n1.33733E+10,1,1,surveillance,\n`, /spreadsheet has rounded the id/],
  [`${HEADER}\ncam-1,1,1,surveillance,\n`, /"cam-1" is not an OpenStreetMap id/],
  [`${HEADER}\n1,,505,surveillance,\n`, /line 2: a longitude must be/],
  [`${HEADER}\n1,505,n/a,surveillance,\n`, /line 2: a latitude must be/],
  [`${HEADER}\n1,５０,1,surveillance,\n`, /line 2: a latitude must be/],
  [`${HEADER}\n1,505.123.456,1,surveillance,\n`, /line 2: a latitude must be/],
  [`${HEADER},@count\n${ROW},\n0,,,,,2\n`, /count row says 2 objects, but it has 1/],
  [`${HEADER},@count\n${ROW},\n`, /without the count row/],
  [
    `${HEADER}\n${ROW}\n${HEADER.replace('direction', 'ref')}\n${ROW}\n`,
    /line 3: a second table with other columns/,
  ],
  [`${HEADER}\n${ROW}\n@id,@lon,@lat,man_made,direction\n${ROW}\n`, /line 3: a second table/],
  [`${HEADER}\n${ROW}\nman_made,@id,@lat,@lon\n`, /line 3: a second table/],
  [
    `${HEADER}\n1,1,1,surveillance,"Big\n${ROW}\n3,1,1,surveillance,12"\n`.replaceAll(',', '\t'),
    /line 2: a quote opens here and takes in the rows below/,
  ],
  [
    `${HEADER}\n${ROW}\n1,1,1,surveillance,"Big\n3,1,1,surveillance,12"\n`,
    /line 3: a quote opens here and takes in/,
  ],
  [`${HEADER}\n\n${ROW}\n\r\n\n2,1,1,surveillance,"9\n`, /line 6: a quote opens here/],
  ['@id,man_made,@lat,@lon\n1,surveillance', /line 2: .*cut short/],
  ['@id,man_made,@lat,@lon\n1,surveillance,50\n', /line 2: .*cut short/],
  [`${HEADER},direction\n`, /two columns are named "direction"/],
  ['@id,@lat,man_made\n', /no column for the longitude/],
  ['@id,@lat,@lon,direction\n1,1,1,90\n', /no man_made column/],
  [`${ROW}\n`, /header row/],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('refuses an endless row without reading on', async () => {
  const source = endlessSource(`${HEADER}\n1,"`, 'x');
  await expect(readElements([source])).rejects.toThrow(/line 2: one row is longer than the limit/);
  expect(source.taken).toBeLessThan(1.1 * LIMITS.elementLength);
});

const manyNames = (count) => Array.from({ length: count }, (_, at) => `,c${at}`).join('');

test.each([
  ['many columns', `${HEADER}${manyNames(17_000)}\n`, /line 1: .*limit of 16,384 columns/],
  ['a long header', `${HEADER},${'x'.repeat(300_000)}\n${ROW}\n`, /line 1: .*limit of 256 KiB/],
  ['a row of many cells', `${HEADER}\n${ROW}${','.repeat(20_000)}\n`, /more than 16,384/],
  ['endless escapes', `@id\tother_tags\n1\t"a"=>"${'\\\\'.repeat(2000)}"\n`, /other_tags/],
])('refuses %s', async (_what, text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('refuses more devices than fit in the heap, but reads as many other rows', async () => {
  const audit = (row) => {
    const file = path.join(tempFolder({ 'a.csv': `man_made\n${row.repeat(250_000)}` }), 'a.csv');
    const heap = ['--max-old-space-size=64', '--max-semi-space-size=1'];
    return new Promise((resolve) =>
      execFile(process.execPath, [...heap, CLI, 'audit', file], (error, _out, stderr) =>
        resolve([error?.code ?? error?.signal, stderr]),
      ),
    );
  };
  const refusal = expect.stringMatching(/a\.csv, line \d+: .*limit of 50% of the memory/);
  expect(await audit('surveillance\n')).toEqual([2, refusal]);
  expect(await audit('mast\n')).toEqual([undefined, expect.stringContaining('No object')]);
});
