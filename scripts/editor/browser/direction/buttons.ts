import { ALL_ROUND, type Sector } from '../../../tagging/index.js';
import { isAllRound, isRange, resize, WIDEST, withAnother } from './sectors.js';

export interface CompassButton {
  id: 'add' | 'remove' | 'narrow' | 'widen' | 'all-round';
  /** A path to stroke, in a box of 20 by 20. */
  icon: string;
  /** The direction after a click, or nothing if the button does not apply. */
  result(sectors: readonly Sector[], active: number): readonly Sector[] | undefined;
}

export const REMOVE: CompassButton = {
  id: 'remove',
  icon: 'M4,10H16',
  result: (sectors, active) => sectors[active] && sectors.toSpliced(active, 1),
};

export const BUTTONS: readonly CompassButton[] = [
  {
    id: 'add',
    icon: 'M4,10H16M10,4V16',
    // The first bearing is never ours to choose.
    result: (sectors, active) =>
      sectors[active] && !sectors.some(isAllRound)
        ? withAnother(sectors, sectors[active])
        : undefined,
  },
  REMOVE,
  {
    id: 'narrow',
    icon: 'M10,17L7.5,3.5H12.5ZM1.5,7.5L4,10L1.5,12.5M18.5,7.5L16,10L18.5,12.5',
    result: (sectors, active) =>
      sectors[active] && isRange(sectors[active])
        ? sectors.with(active, resize(sectors[active], -1))
        : undefined,
  },
  {
    id: 'widen',
    icon: 'M10,15L4,5.5Q10,1.5 16,5.5ZM4,11.5L1.5,14L4,16.5M16,11.5L18.5,14L16,16.5',
    result: (sectors, active) =>
      sectors[active] && sectors[active].width < WIDEST
        ? sectors.with(active, resize(sectors[active], 1))
        : undefined,
  },
  {
    id: 'all-round',
    icon: 'M10,3A7,7 0 1 1 10,17A7,7 0 1 1 10,3M10,9A1,1 0 1 1 10,11A1,1 0 1 1 10,9',
    result: (sectors) => (sectors.some(isAllRound) ? undefined : [ALL_ROUND]),
  },
];
