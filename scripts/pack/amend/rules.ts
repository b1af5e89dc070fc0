// The rules about amendments.json. What an amendment writes is checked like any source file.
import type { Rule } from '../rule.js';

export const unmatchedPattern: Rule = {
  id: 'unmatched-pattern',
  severity: 'warning',
  summary: 'A pattern in amendments.json matches nothing.',
};

export const idleAmendment: Rule = {
  id: 'idle-amendment',
  severity: 'warning',
  summary:
    'An amendment selects nothing, removes what is not there, cannot add what it names, or changes only a template.',
};

export const droppedReference: Rule = {
  id: 'dropped-reference',
  severity: 'error',
  summary: 'The pack drops something that it refers to itself, or a field that iD needs.',
};

export const droppedInUse: Rule = {
  id: 'dropped-in-use',
  severity: 'warning',
  summary:
    'The base has a dropped preset in a category, a default list or a `replacement`, which loses it.',
};

export const leftBehind: Rule = {
  id: 'left-behind',
  severity: 'warning',
  summary:
    "A file of the pack takes from something that an amendment then changes, or a kind's preset is dropped without its makers' presets.",
};

export const AMENDMENT_RULES = [
  unmatchedPattern,
  idleAmendment,
  leftBehind,
  droppedReference,
  droppedInUse,
];
