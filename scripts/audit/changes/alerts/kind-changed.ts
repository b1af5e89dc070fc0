import { counted } from '../../../support/words.js';
import { KIND_KEY } from '../../../tagging/index.js';
import { type AlertRule, swapsIn } from './alert-rule.js';

export const kindChanged: AlertRule = {
  id: 'kind-changed',
  title: 'A change of kind',
  find: (scene) =>
    swapsIn(scene, ({ kind }) => kind).map(({ changes, values }) => ({
      changes,
      values,
      tells: (part) => part === KIND_KEY,
      template: `${counted(changes.length, 'device')} changed kind from {from} to {to}. Maps choose what they show by kind.`,
    })),
};
