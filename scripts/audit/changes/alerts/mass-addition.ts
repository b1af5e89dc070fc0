// A well-mapped city gains more in a day than an empty county does, so each is held to its own measure.
import { hasPosition } from '../../../osm/values.js';
import { counted, grouped } from '../../../support/words.js';
import type { Change } from '../change.js';
import { isPlaced, Neighbours, placesOf, spotsOf } from '../places.js';
import {
  additionsIn,
  type AlertRule,
  PLACE_METRES,
  type Reason,
  type Scene,
} from './alert-rule.js';
import { limitAnywhere } from './crowds.js';
import { EXISTENCE } from './told.js';

/** A town, and then a quarter of one, where a few more would not stand out in the whole town. */
const REACHES = [PLACE_METRES, 2000];
/** In one place: this many, and these shares of the devices around on top. */
const NEAR = { least: 15, share: 0.05, dailyShare: 0.015 };
const ANYWHERE = { anywhere: 20, dailyShare: 0.012 };

/** For each of `places`, how many devices were within `metres` of it before. */
function devicesAround(places: Change[][], metres: number, { devices }: Scene): number[] {
  const counts = places.map(() => 0);
  if (places.length === 0) return counts;
  const spots = new Neighbours(
    places.flatMap((own, place) =>
      spotsOf(own.filter(isPlaced), metres / 2).map(({ position }) => ({ position, place })),
    ),
  );
  for (const device of devices) {
    const near = hasPosition(device) ? spots.within(metres, device) : [];
    for (const place of new Set(near.map((spot) => spot.place))) {
      counts[place] = (counts[place] ?? 0) + 1;
    }
  }
  return counts;
}

function crowdedPlaces(additions: Change[], metres: number, scene: Scene): Reason[] {
  const least = NEAR.least * scene.leniency;
  const share = NEAR.share + NEAR.dailyShare * scene.days;
  const places = placesOf(additions, metres).filter(({ length }) => length >= least);
  const counts = devicesAround(places, metres, scene);
  return places.flatMap((changes, place) => {
    const around = counts[place] ?? 0;
    if (changes.length < least + share * around) return [];
    const template = `${counted(changes.length, 'device')} were added in one place, which had ${grouped(around)} within ${metres / 1000} km. Were they all seen?`;
    return { changes, template };
  });
}

export const massAddition: AlertRule = {
  id: 'mass-addition',
  title: 'Many devices added',
  find(scene) {
    // With no earlier devices, nothing says what is likely.
    if (scene.devices.length === 0) return [];
    const rest = new Set(
      additionsIn(scene.changes).filter(
        (change) => !change.replaces && !scene.told.has(change.id, EXISTENCE),
      ),
    );
    const reasons = REACHES.flatMap((metres) => {
      const found = crowdedPlaces([...rest], metres, scene);
      for (const change of found.flatMap(({ changes }) => changes)) rest.delete(change);
      return found;
    });
    if (rest.size < limitAnywhere(ANYWHERE, scene)) return reasons;

    // Devices that are strewn over the area make a crowd here and there, which is no news of its own.
    const changes = [...reasons.flatMap((reason) => reason.changes), ...rest];
    const template = `${counted(changes.length, 'device')} were added across the area, which had ${grouped(scene.devices.length)}. Were they all seen?`;
    return [{ changes, template }];
  },
};
