import { isWaitingToSelect } from '../id/insides.js';
import type { Install } from './editor.js';

/** iD selects the object that the address names at its next drawing, up to 0.75 s after it has it. */
export const installLinkedObject: Install = ({ context, started }) => {
  void started.then(() => {
    context.history().on('merge.linked-object', () => {
      context.history().on('merge.linked-object', null);
      // After iD has moved the map to the object. Panning draws at once.
      queueMicrotask(() => isWaitingToSelect(context) && context.map().pan([0, 0]));
    });
  });
};
