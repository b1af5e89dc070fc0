import { counted } from '../../../support/words.js';
import { DIRECTION_KEYS } from '../../../tagging/index.js';
import { type AlertRule, type Edit } from './alert-rule.js';

/** A `direction` that may now be a new host's is no longer the device's, but it is not lost. */
const isWiped = ({ was, is }: Edit): boolean =>
  was.sectors.length > 0 &&
  is.sectors.length === 0 &&
  !is.directions.some(({ key, value, own }) => !own && was.tags[key] === value && !was.shared);

export const bearingWiped: AlertRule = {
  id: 'bearing-wiped',
  title: 'A bearing wiped',
  find(scene) {
    const changes = scene.edits.filter(isWiped).map(({ change }) => change);
    const template = `${counted(changes.length, 'device')} had a bearing and lost it, so maps cannot show what is watched.`;
    return [{ changes, template, tells: (part) => DIRECTION_KEYS.some((key) => key === part) }];
  },
};
