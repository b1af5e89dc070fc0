import { describe, expect, test } from 'vitest';
import { judge } from './index.js';

const CAMERA = { man_made: 'surveillance', 'surveillance:type': 'camera' };
const node = (id, version, tags = {}) => ({
  id,
  version,
  tags: { ...CAMERA, ...tags },
  loc: '6.0000000,50.0000000',
  children: [],
});
const way = (version, ...children) => ({ id: 'w1', version, tags: {}, children });
const gone = (id, version) => ({ id, version, deleted: true, tags: {}, children: [] });

const edit = (after, before = []) => ({ type: 'edit', before, after });
const press = (...listed) => ({ type: 'press', tab: 1, listed });
const write = (changeset, ...versions) => ({ type: 'write', by: 'mapper', changeset, versions });
const rival = (...versions) => ({ ...write(9001, ...versions), by: 'rival' });
const said = (text, ...unsaved) => ({ type: 'said', text, unsaved });
const choice = (keepsMine, text = 'Both changed "height".') => ({
  type: 'choice',
  id: 'n1',
  text,
  keepsMine,
});

function verdicts(entries, { comments = {}, ending = 'finished' } = {}) {
  const log = entries.map((entry, at) => ({ sentAt: at, ...entry }));
  const start = [node('n1', 1), node('n2', 1), way(1, 'n1')];
  return judge({ start, log, comments, ending }).map(({ rule, kind }) => `${rule} ${kind}`);
}

const TALL = node('n1', 1, { height: '3' });
const RETAG = [edit([TALL]), press(TALL)];
const SAVED = [...RETAG, write(1, node('n1', 2, { height: '3' }))];
const NEW = node('n-1', 0, { ref: 'a' });
const ADDED = [edit([NEW]), press(NEW), write(1, node('n3', 1, { ref: 'a' }))];

test('an ordinary save keeps every rule', () => {
  const comments = { 1: 'Cameras: 1 retagged (height)' };
  expect(verdicts([...SAVED, { type: 'success', changeset: 1 }], { comments })).toEqual([]);
});

describe('rule 1', () => {
  test('an edit that the save screen did not list', () => {
    const log = [edit([gone('n2', 1)]), press(), write(1, gone('n2', 2))];
    expect(verdicts(log)).toEqual(['1 unlisted deletion']);
  });

  test('a deletion that the editor made up, even if it was listed', () => {
    const log = [press(gone('n2', 1)), write(1, gone('n2', 2))];
    expect(verdicts(log)).toEqual(['1 deletion that nobody made']);
  });
});

describe('rule 2', () => {
  const clash = [...RETAG, rival(node('n1', 2, { height: '9' }))];
  const mine = write(1, node('n1', 3, { height: '3' }));
  const other = [...RETAG, rival(node('n1', 2, { operator: 'Rival' }))];

  test('a clash may be overwritten only by choice', () => {
    expect(verdicts([...clash, mine])).toEqual(['2 overwritten with no conflict']);
    expect(verdicts([...clash, choice(false), press(TALL), mine])).toEqual([
      '2 overwritten beyond the choice made',
    ]);
    expect(verdicts([...clash, choice(true), press(TALL), mine])).toEqual([]);
  });

  test('what does not clash must stay', () => {
    const merged = write(1, node('n1', 3, { height: '3', operator: 'Rival' }));
    expect(verdicts([...other, merged])).toEqual([]);
    expect(verdicts([...other, mine])).toEqual(['2 reverted with no conflict']);
    expect(verdicts([...other, choice(true), press(TALL), mine])).toEqual([
      '2 reverted beyond the choice made',
    ]);
  });

  test("a way's nodes clash as a whole", () => {
    const own = way(1, 'n1', 'n2');
    const keepingMine = (text) =>
      verdicts([
        edit([own]),
        rival(node('n3', 1), way(2, 'n1', 'n3')),
        press(own),
        { ...choice(true, text), id: 'w1' },
        press(own),
        write(1, way(3, 'n1', 'n2')),
      ]);
    expect(keepingMine('Nodes were changed by both you and rival.')).toEqual([]);
    expect(keepingMine('Both changed "height".')).toEqual(['2 reverted beyond the choice made']);
  });

  test('a deletion overwrites any edit', () => {
    const deletion = gone('n1', 1);
    const log = [edit([deletion]), rival(node('n1', 2, { height: '9' })), press(deletion)];
    expect(verdicts([...log, write(1, gone('n1', 3))])).toEqual(['2 overwritten with no conflict']);
  });
});

describe('rule 3', () => {
  const copy = node('n4', 1, { ref: 'a' });
  const repeated = [...ADDED, { ...write(1, copy), isRepeat: true }];
  const offer = (removes) => ({ type: 'copies', changeset: 1, removes });

  test('an edit is lost, unless the mapper gave it up', () => {
    expect(verdicts(RETAG)).toEqual(['3 lost']);
    expect(verdicts([...RETAG, { ...edit([], [TALL]), isUndo: true }])).toEqual([]);
    expect(verdicts([...RETAG, choice(false)])).toEqual([]);
  });

  test('a new object is sent twice', () => {
    expect(verdicts([...ADDED, press(NEW), write(2, copy)])).toEqual(['3 sent twice by one tab']);
  });

  test("the browser's copies must be announced, and removed if the mapper agrees", () => {
    const removal = [offer(true), press(gone('n4', 1)), write(2, gone('n4', 2))];
    expect(verdicts(repeated)).toEqual(['3 copies not announced']);
    expect(verdicts([...repeated, offer(true)])).toEqual(['3 copies not removed']);
    expect(verdicts([...repeated, offer(false)])).toEqual([]);
    expect(verdicts([...repeated, ...removal])).toEqual([]);
  });
});

describe('rule 4', () => {
  test('a third changeset for one press', () => {
    const opened = [1, 2, 3].map((changeset) => ({ type: 'opened', changeset }));
    expect(verdicts([press(), ...opened.slice(1)])).toEqual([]);
    expect(verdicts([press(), ...opened])).toEqual(['4 too many changesets']);
  });

  test('a press or a story that does not end', () => {
    expect(verdicts([press(), { type: 'end', outcome: 'none' }])).toEqual(['4 no end']);
    expect(verdicts(RETAG, { ending: 'stuck' })).toEqual(['4 stuck']);
  });
});

describe('rule 5', () => {
  test.each([
    ['Your edits have not been uploaded.', 'have not been uploaded'],
    ['Your last upload did not reach the server.', 'did not reach the server'],
    ['Your last upload did reach the server, as changeset 2.', 'did reach the server'],
    ['The edits that you made since then are not uploaded yet.', 'not uploaded yet'],
    ['The browser sent an upload more than once, so changeset 1 holds copies.', 'holds copies'],
    ['Some deletions in changeset 1 were not made.', 'deletions were not made'],
  ])('%s', (text, kind) => {
    expect(verdicts([...SAVED, said(text, TALL)])).toEqual([`5 untrue "${kind}"`]);
  });

  test('edits that were said to be kept', () => {
    expect(verdicts([...RETAG, said('Your edits are kept in this browser.', TALL)])).toEqual([
      '3 lost',
      '5 untrue "kept in this browser"',
    ]);
  });

  test('a success screen for what has not arrived', () => {
    const log = [...RETAG, { type: 'success', changeset: 1 }];
    expect(verdicts(log)).toContain('5 untrue success');
  });

  test('a comment that miscounts', () => {
    const withComment = (comment) => verdicts(ADDED, { comments: { 1: comment } });
    expect(withComment('Cameras: 1 added')).toEqual([]);
    expect(withComment('A survey')).toEqual([]);
    expect(withComment('Cameras: 2 added')).toEqual(['5 untrue comment']);
    expect(withComment('Cameras: 1 added. Other objects edited: 1')).toEqual(['5 untrue comment']);
  });
});
