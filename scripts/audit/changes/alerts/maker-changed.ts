import { counted } from '../../../support/words.js';
import { isSurveyDateKey } from '../../../tagging/index.js';
import { placesOf } from '../places.js';
import { type AlertRule, isAboutMaker, PLACE_METRES, type Reason, swapsIn } from './alert-rule.js';
import type { Part } from './told.js';

/** From this many in one place, a swap of two known makers is one decision, such as a new contract. */
export const FLEET = 25;
export const FLEET_EXAMPLES = 3;

/** Whoever saw the new maker may have noted the day. */
const tells = (part: Part): boolean =>
  isAboutMaker(part) || (typeof part === 'string' && isSurveyDateKey(part));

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
          tells,
          template: `${swapped(own.length)} in one place. That is one decision, so ${FLEET_EXAMPLES} stand for them all.`,
          values,
        })),
        {
          changes: others,
          tells,
          template: `${swapped(others.length)}. One of the two may be a guess.`,
          values,
        },
      ];
    });
  },
};
