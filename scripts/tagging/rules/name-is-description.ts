import { isBusiness } from '../device/host.js';
import { rivalKinds } from '../device/rival-kinds.js';
import { possibleFix } from '../findings/fixes.js';
import { waysToWrite } from '../findings/move-value.js';
import { spreadWords } from '../findings/spread-words.js';
import { NOTHING, type Rule } from '../findings/rule.js';
import { KIND_KEY } from '../tags.js';

export const nameIsDescription: Rule = {
  id: 'name-is-description',
  severity: 'warning',
  title: 'Name that only describes the device',
  explanation: 'Few devices have a name. Their kind, maker and model have keys of their own.',
  messages: { message: '{key}={value} describes the device rather than naming it.' },
  example: { 'surveillance:type': 'camera', name: 'Flock Condor camera' },
  check: (device) => {
    const name = device.settled('name');
    if (name === undefined || device.lexicon.offers('name', name)) return NOTHING;
    const { phrases, rest } = device.lexicon.mentionsIn(name);
    const isOwnModel = phrases.some(({ model, vendor }) => model && vendor?.name === device.maker);
    // A camera called "Guarda" is named after the town.
    const isTelling = phrases.some(
      ({ weak, kind = '' }) => !weak && (kind === device.kind || !device.lexicon.lacksLens(kind)),
    );
    if (rest.length > 0 || !(isOwnModel || isTelling)) return NOTHING;
    // A shop may really be called "Camera" or "Number Plates", and a stop "Leonardo".
    const mayBeHosts =
      // Mappers give `amenity=police` to the police's own cameras.
      (isBusiness(device.tags) && device.tags.amenity !== 'police') ||
      phrases.every(({ oblique }) => oblique) ||
      (phrases.length === 1 && !phrases[0]?.kind);
    if (device.shared && mayBeHosts) return NOTHING;
    const cleared = spreadWords('name', device);
    const copies = Object.keys(device.tags).filter(
      (key) => key.startsWith('name:') && device.tags[key] === device.tags.name,
    );
    const withoutCopies = Object.fromEntries(copies.map((key) => [key, undefined]));
    const kinds = phrases.flatMap(({ kind, weak }) => (weak ? [] : (kind ?? [])));
    const kind = kinds.find((each) => each !== 'camera') ?? kinds[0];
    // Mappers also call a maker's plate reader a camera.
    const isVague =
      kind === undefined ||
      (kind === 'camera' && rivalKinds(kind, device.tags, device.lexicon).length > 0);
    const types = isVague ? [{}] : waysToWrite(KIND_KEY, kind, device);
    return [
      {
        key: 'name',
        fixes: cleared
          ? types.map((type) => possibleFix({ ...cleared, ...withoutCopies, ...type }))
          : [],
      },
    ];
  },
};
