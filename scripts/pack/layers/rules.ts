// The rules about packs that lie on others.
import type { Rule } from '../rule.js';

export const unknownPack: Rule = {
  id: 'unknown-pack',
  severity: 'error',
  alwaysOn: true,
  summary: '`extends` names neither a folder nor an installed package that holds a pack.',
};

export const circularExtends: Rule = {
  id: 'circular-extends',
  severity: 'error',
  alwaysOn: true,
  summary: 'Packs extend each other in a circle.',
};

export const packsDisagree: Rule = {
  id: 'packs-disagree',
  severity: 'warning',
  summary: 'One extended pack undoes what another says, and neither extends the other.',
};

export const needsMerged: Rule = {
  id: 'needs-merged',
  severity: 'warning',
  summary:
    '`build` without `--merged` cannot drop a part of the stock schema, or translate one that the pack does not use.',
};

export const LAYER_RULES = [unknownPack, circularExtends, packsDisagree, needsMerged];
