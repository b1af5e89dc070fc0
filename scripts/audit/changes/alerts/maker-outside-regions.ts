import { groupBy } from '../../../support/group-by.js';
import { counted } from '../../../support/words.js';
import { readDevice } from '../../../tagging/index.js';
import { type AlertRule, broughtIn, isAboutMaker } from './alert-rule.js';
import { EXISTENCE } from './told.js';

/** One or two may be true, and have their finding. */
export const MANY_OUTSIDE = 3;

export const makerOutsideRegions: AlertRule = {
  id: 'maker-outside-regions',
  title: 'A maker outside its regions',
  find({ changes, vocabulary }) {
    const outside = changes.filter((change) => broughtIn(change, 'vendor-outside-region'));
    // Not by place: false devices have been spread over a whole country.
    return [...groupBy(outside, ({ after }) => after && readDevice(after.tags, vocabulary).maker)]
      .filter(([, own]) => own.length >= MANY_OUTSIDE)
      .map(([maker, own]) => ({
        changes: own,
        template: `${counted(own.length, 'device')} by {maker} appeared where that maker is not known to operate.`,
        values: { maker },
        tells: (part) => part === EXISTENCE || isAboutMaker(part),
      }));
  },
};
