import { counted } from '../../../support/words.js';
import { familyOf, isMakerKey, isSurveyDateKey } from '../../../tagging/index.js';
import type { Change } from '../change.js';
import { placesOf } from '../places.js';
import { changedKeys } from '../wording.js';
import { type AlertRule, PLACE_METRES, type Reason, swapsIn } from './alert-rule.js';

/** From this many in one place, a swap of two known makers is one decision, such as a new contract. */
export const FLEET = 25;
export const FLEET_EXAMPLES = 3;

/** Whatever else was done to a fleet is no part of that decision. */
const changesOnlyMaker = ({ how, before, after }: Change): boolean =>
  !how.includes('moved') &&
  changedKeys(before?.tags ?? {}, after?.tags ?? {}).every(
    (key) => isMakerKey(key) || familyOf(key) === 'brand' || isSurveyDateKey(key),
  );

export const makerChanged: AlertRule = {
  id: 'maker-changed',
  title: 'One maker for another',
  find(scene) {
    const isKnown = (maker: string): boolean =>
      scene.vocabulary.vendors.some(({ name }) => name === maker);
    return swapsIn(scene, ({ maker }) => maker).flatMap(({ changes, values }): Reason[] => {
      const plausible = isKnown(values.from) && isKnown(values.to) ? changes : [];
      const fleets = placesOf(plausible, PLACE_METRES).filter((own) => own.length >= FLEET);
      const inFleets = new Set(fleets.flat());
      const others = changes.filter((change) => !inFleets.has(change));
      const swapped = (count: number): string =>
        `${counted(count, 'device')} changed maker from {from} to {to}`;
      return [
        ...fleets.map((own) => ({
          changes: own.slice(0, FLEET_EXAMPLES),
          standsFor: own,
          partly: own.filter((change) => !changesOnlyMaker(change)),
          template: `${swapped(own.length)} in one place. That is one decision, so ${FLEET_EXAMPLES} stand for them all.`,
          values,
        })),
        {
          changes: others,
          template: `${swapped(others.length)}. One of the two may be a guess.`,
          values,
        },
      ];
    });
  },
};
