import { describe, expect, test } from 'vitest';
import { compare, device, FLOCK, KANSAS, off, town } from './helpers.js';

/** Forty towns of 25 readers, 60 km apart, each reader with a bearing of its own. */
const STATE = Array.from({ length: 40 }, (_, index) =>
  town(index * 25 + 1, 25, off(KANSAS, (index % 8) * 60_000, Math.floor(index / 8) * 60_000)),
)
  .flat()
  .map((one) =>
    tagged(one, {
      ...FLOCK,
      direction: String((one.id * 37) % 360),
      height: String((one.id % 5) + 2),
    }),
  );

function tagged(one, tags) {
  return { ...one, tags: JSON.parse(JSON.stringify({ ...one.tags, ...tags })) };
}
const inOneTown = ({ id }) => id <= 12;
const strewn = ({ id }) =>
  [1, 3, 4, 8, 10, 15, 19, 20, 23, 29, 30, 34, 37].some((index) => id === index * 26);
const edited = (isChosen, edit) => STATE.flatMap((one) => (isChosen(one) ? edit(one) : one));
const retagged = (isChosen, tagsFor) => edited(isChosen, (one) => tagged(one, tagsFor(one)));
const told = (after, options = {}) =>
  compare(STATE, after, options).alerts.map(({ rule, message }) => `${rule}: ${message}`);

describe.each([
  ['in one town', inOneTown, '12 devices in one place'],
  ['strewn over the state', strewn, '13 devices across the area'],
])('%s', (_, isChosen, who) => {
  test.each([
    ['height removed', () => ({ height: undefined })],
    ['direction set to 1', () => ({ direction: '1' })],
    ['name set to {value0}', () => ({ name: '{value0}' })],
    [
      'direction turned by -90°',
      ({ tags }) => ({ direction: String((+tags.direction + 270) % 360) }),
    ],
    ['height raised by 0.5', ({ tags }) => ({ height: String(+tags.height + 0.5) })],
    ['ref given new values', ({ id }) => ({ ref: `A${id}` })],
    [
      'direction given new values; given the finding direction-negative',
      ({ id }) => ({ direction: String(-2 - (id % 97)) }),
    ],
  ])('%s is one alert', (words, tagsFor) => {
    expect(told(retagged(isChosen, tagsFor))).toEqual([
      `same-change: ${who} changed in the same way: ${words}.`,
    ]);
  });

  test.each([
    ['moved 50 m to the NW', (one) => ({ ...one, ...off(one, -35.35, 35.35) })],
    ['moved', (one) => ({ ...one, ...off(one, 90 * Math.sin(one.id), 3 + (one.id % 70)) })],
    ['deleted and added again', (one) => ({ ...one, id: one.id + 5000 })],
  ])('%s is one alert', (words, edit) => {
    expect(told(edited(isChosen, edit))).toEqual([
      `same-change: ${who} changed in the same way: ${words}.`,
    ]);
  });
});

test('a few alike, or more that each had their own reason, are no alert', () => {
  expect(
    told(
      retagged(
        ({ id }) => id <= 4,
        () => ({ name: 'Spam' }),
      ),
    ),
  ).toEqual([]);
  expect(
    told(
      retagged(
        ({ id }) => id % 150 === 0,
        () => ({ name: 'Spam' }),
      ),
    ),
  ).toEqual([]);
  expect(
    told(
      retagged(
        ({ id }) => id <= 9,
        ({ id }) => ({ direction: String(id) }),
      ),
    ),
  ).toEqual([]);
});

test("a morning's survey is no alert, and a whole state confirmed at once is", () => {
  const confirmed = () => ({ check_date: '2025-05-01' });
  expect(told(retagged(({ id }) => id <= 25, confirmed))).toEqual([]);
  expect(told(retagged(() => true, confirmed))).toEqual([
    'same-change: 1,000 devices across the area changed in the same way: check_date set to 2025-05-01.',
  ]);
});

test('a clean-up is one alert that says what was done', () => {
  const cleaned = retagged(
    ({ id }) => id <= 50,
    ({ id }) => ({
      height: undefined,
      operator: 'Hays Police',
      ...(id <= 20 && { 'camera:mount': 'pole' }),
    }),
  );
  expect(told(cleaned)).toEqual([
    'same-change: 50 devices across the area changed in the same way: height removed; operator set to Hays Police; camera:mount set to pole (20 of them).',
  ]);
});

test('so is a changeset that does one thing here and another there', () => {
  const after = retagged(inOneTown, ({ id }) => (id <= 6 ? { height: undefined } : { ref: '1' }));
  expect(told(after)).toHaveLength(2);
  expect(told(after.map((one) => (inOneTown(one) ? { ...one, changeset: 9 } : one)))).toHaveLength(
    1,
  );
});

test('a swap of makers counts once, but hides nothing else that was done', () => {
  const swap = { manufacturer: 'Genetec', 'manufacturer:wikidata': 'Q30295174' };
  const rules = (tags) =>
    told(
      retagged(
        ({ id }) => id <= 25,
        () => tags,
      ),
    ).map((line) => line.split(':')[0]);
  expect(rules(swap)).toEqual(['maker-changed']);
  expect(rules({ ...swap, name: 'Spam' })).toEqual(['maker-changed', 'same-change']);
});

describe.each([
  ['long-move', (one) => ({ ...one, ...off(one, 330) })],
  ['bearing-wiped', (one) => tagged(one, { direction: undefined })],
  [
    'maker-changed',
    (one) => tagged(one, { manufacturer: 'Rekor', 'manufacturer:wikidata': undefined }),
  ],
])('%s', (rule, edit) => {
  const toldWith = (tags) => told(edited(inOneTown, (one) => tagged(edit(one), tags)));
  const own = expect.stringContaining(`${rule}: 12 devices`);

  test('is told once', () => expect(toldWith({})).toEqual([own]));

  test('hides nothing else that was done to those devices', () => {
    expect(toldWith({ name: 'Spam', disused: 'yes' })).toEqual([
      own,
      expect.stringContaining('kind-lost: 12 devices'),
      'same-change: 12 devices in one place changed in the same way: name set to Spam.',
    ]);
  });
});

test('an alert across the area has every device, also those that stand alone', () => {
  expect(
    told(
      retagged(
        ({ id }) => id <= 50 || id === 900,
        () => ({ height: undefined }),
      ),
    ),
  ).toEqual(['same-change: 51 devices across the area changed in the same way: height removed.']);
});

test('a value that went to another key is not told as lost', () => {
  const renamed = ({ tags }) => ({ direction: undefined, 'camera:direction': tags.direction });
  expect(told(retagged(inOneTown, renamed))).toEqual([
    'same-change: 12 devices in one place changed in the same way: direction renamed to camera:direction.',
  ]);
});

test.each([
  ['surveillance:type', { 'surveillance:type': undefined }],
  ['surveillance:type', { 'surveillance:type': 'alpr' }],
  ['surveillance:type', { 'surveillance:type': undefined, 'was:surveillance:type': 'ALPR' }],
  ['man_made', { man_made: 'surveilance' }],
  ['man_made', { man_made: undefined }],
  ['disused', { disused: 'yes' }],
  ['surveillance', { surveillance: 'no' }],
  ['removed:man_made', { 'removed:man_made': 'surveillance' }],
])('a reader stops counting by %s: %j', (key, tags) => {
  expect(
    told(
      retagged(
        ({ id }) => id === 1,
        () => tags,
      ),
    ),
  ).toEqual([
    `kind-lost: 1 device stopped counting as ALPR, by a change to ${key}. Maps choose what they show by kind.`,
  ]);
});

test('every reader without its kind is one alert, and one that is marked disused is none', () => {
  expect(
    told(
      retagged(
        () => true,
        () => ({ 'surveillance:type': undefined }),
      ),
    ),
  ).toEqual([expect.stringMatching(/^kind-lost: 1,000 devices/)]);
  const disused = { man_made: undefined, 'disused:man_made': 'surveillance' };
  expect(
    told(
      retagged(
        ({ id }) => id === 1,
        () => disused,
      ),
    ),
  ).toEqual([]);
});

test('removals that are strewn over the area are an alert, unless the days explain them', () => {
  expect(told(edited(strewn, () => []))).toEqual([
    'mass-removal: 13 devices went across the area (all deleted). Were they taken down?',
  ]);
  expect(
    told(
      edited(strewn, () => []),
      { days: 30 },
    ),
  ).toEqual([]);
});

describe('additions', () => {
  const added = (count: number, centre, metres: number, tags = {}) =>
    town(9000, count, centre, metres, FLOCK).map((one) =>
      tagged(one, { direction: String((one.id * 37) % 360), ...tags }),
    );
  const city = town(2000, 600, KANSAS, 15_000, FLOCK);
  const rulesFor = (before, more) =>
    compare(before, [...before, ...more]).alerts.map(({ rule, ids }) => `${rule} ${ids.length}`);

  test('what is much for a village is ordinary in a city', () => {
    expect(rulesFor(STATE, added(25, KANSAS, 12_000))).toEqual(['mass-addition 25']);
    expect(rulesFor([...STATE, ...city], added(25, KANSAS, 12_000))).toEqual([]);
  });

  test('a crowd in one quarter of a city stands out', () => {
    expect(rulesFor([...STATE, ...city], added(25, KANSAS, 700))).toEqual(['mass-addition 25']);
  });

  test('hundreds that are strewn over the area are one alert', () => {
    expect(rulesFor(STATE, added(300, KANSAS, 250_000))).toEqual(['mass-addition 300']);
  });

  test('fewer stand out by a tag that hardly any other has', () => {
    expect(told([...STATE, ...added(12, KANSAS, 250_000)])).toEqual([]);
    expect(told([...STATE, ...added(12, KANSAS, 250_000, { name: 'Spam' })])).toEqual([
      'same-change: 12 devices across the area changed in the same way: added with the rare tag name=Spam.',
    ]);
  });
});

test('the summary counts the keys that changed, whatever their names', () => {
  const odd = JSON.parse('{"__proto__":"x"}');
  const before = [device(1, KANSAS, { ref: '1' }), device(2, off(KANSAS, 900), { ref: '2' })];
  const after = [
    device(1, KANSAS, { ref: '3', ...odd }),
    device(2, off(KANSAS, 900)),
    device(3, off(KANSAS, 0, 900), { name: 'New' }),
  ];
  expect(compare(before, after).summary.keys).toEqual([
    { key: 'ref', added: 0, changed: 1, removed: 1 },
    { key: '__proto__', added: 1, changed: 0, removed: 0 },
  ]);
});
