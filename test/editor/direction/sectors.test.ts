import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUTTONS } from '../../../scripts/editor/browser/direction/buttons.js';
import { bearingOf, pointAt, resize } from '../../../scripts/editor/browser/direction/sectors.js';
import { formatDirection, parseDirection } from '../../../scripts/tagging/index.js';

const SEEDED = { seed: 1, numRuns: 500 };
const degrees = fc.integer({ min: 0, max: 359 });
const sector = fc.record({ start: degrees, width: degrees });
const read = (value: string) => parseDirection(value).sectors[0];

test('whatever a button or a handle does gives a valid value in whole degrees', () => {
  const sectors = fc.array(sector, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(sectors, degrees, (sectors, bearing) => {
      const parts = sectors[0].width ? (['aim', 'start', 'end'] as const) : (['aim'] as const);
      const results = [
        ...BUTTONS.map((button) => button.result(sectors, 0)),
        ...parts.map((part) => [pointAt(sectors[0], part, bearing)]),
      ];
      for (const result of results.filter((each) => each?.length)) {
        expect(parseDirection(formatDirection(result)).status).toBe('valid');
        expect(formatDirection(result)).not.toContain('.');
      }
    }),
    SEEDED,
  );
});

test('turning keeps the width, and resizing keeps the aim', () => {
  fc.assert(
    fc.property(sector, degrees, (before, bearing) => {
      const turned = pointAt(before, 'aim', bearing);
      expect([bearingOf(turned, 'aim'), turned.width]).toEqual([bearing, before.width]);
      if (before.width > 0) expect(bearingOf(resize(turned, -1), 'aim')).toBe(bearing);
      if (before.width < 345) expect(bearingOf(resize(turned, 1), 'aim')).toBe(bearing);
    }),
    SEEDED,
  );
});

test.each([
  ['80-100', 'end', 60, '80-81'],
  ['80-100', 'start', 120, '99-100'],
  ['10-350', 'end', 30, '10-9'],
  ['350-10', 'start', 5, '5-10'],
] as const)('an edge never passes the other: %s, %s to %i', (value, part, bearing, expected) => {
  expect(formatDirection([pointAt(read(value), part, bearing)])).toBe(expected);
});
