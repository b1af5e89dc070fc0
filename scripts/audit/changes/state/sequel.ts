// Whether an input follows on from the state, and what became of the devices that it lacks.
import { elementId, type OsmElement } from '../../../osm/element.js';
import { ElementStore, isOutdated } from '../../../osm/element-store.js';
import { readElements } from '../../../osm/read.js';
import { type About, type IdSets, idsOf } from '../../../osm/reader.js';
import type { Source } from '../../../osm/source.js';
import { UserError } from '../../../support/errors.js';
import { counted } from '../../../support/words.js';
import { isDevice } from '../../../tagging/index.js';
import { MANY_REMOVALS } from '../alerts/mass-removal.js';
import { pairUp } from '../pairs.js';
import type { SideOptions, Sides } from '../read-sides.js';
import { toleranceOf } from '../rounding.js';
import { doubtAbout } from './doubts.js';
import type { State } from './file.js';

/** Bounds the size of the second query. */
const MOST_LOOKUPS = 20_000;

export interface SequelOptions extends SideOptions {
  /** Given if the input is a download: asks its server for objects by id. */
  askFor?: (ids: IdSets) => Source;
  /** Overrules mere doubts about the input, but not what it states. */
  trustInput?: boolean;
}

/** Why the input is certainly older than the state, if it is. */
function proofOfAge(state: State, { date }: About, given: OsmElement[]): string | undefined {
  const { newestDate, snapshot } = state;
  if (date && newestDate && Date.parse(date) < Date.parse(newestDate)) {
    return `its data is of ${date}, and the state's of ${newestDate}`;
  }
  const outdated = given.find((element) => {
    const stored = element.id > 0 && snapshot.store.get(element.type, element.id);
    return stored && isOutdated(element, stored);
  });
  return outdated && `it has an earlier version of ${elementId(outdated)} than the state`;
}

/** A download has only devices in the area, so it lacks the stripped and the moved as well as the deleted. */
async function lookUpLost(
  lost: OsmElement[],
  { askFor, onNotice }: SequelOptions,
): Promise<ElementStore | undefined> {
  if (!askFor || lost.length === 0 || lost.length > MOST_LOOKUPS) return undefined;
  try {
    const ids = idsOf(lost);
    const found = await readElements([askFor(ids)]);
    return ElementStore.of(found.filter(({ type, id }) => ids[type].has(id)));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    onNotice?.(
      `The devices that are gone count as deleted, since asking after them failed. ${error.message}`,
    );
    return undefined;
  }
}

/** Throws unless `sides.after` follows on from the state. Adds to it what the server knows of lost devices. */
export async function checkSequel(
  file: string,
  state: State,
  sides: Sides,
  about: About,
  options: SequelOptions,
): Promise<Sides> {
  const age = proofOfAge(state, about, sides.after);
  if (age) throw new UserError(`The input is older than ${file}, which is unchanged: ${age}.`);
  const refuseUnlessTrusted = (doubt?: string): void => {
    if (doubt === undefined || options.trustInput) return;
    throw new UserError(
      `The input does not follow on from ${file}, which is unchanged: ${doubt}. ` +
        'If the input is right, add --trust-input.',
    );
  };
  const devices = (elements: (OsmElement | undefined)[]): OsmElement[] =>
    elements.filter(
      (element): element is OsmElement => element !== undefined && isDevice(element.tags),
    );
  const pairs = pairUp(sides.before, sides.after, toleranceOf(sides.before, sides.after));
  const lost = devices(pairs.map(({ before, after }) => (after ? undefined : before)));
  const { date, hasEndMark = false } = about;
  refuseUnlessTrusted(
    doubtAbout({
      stored: devices(sides.before),
      given: devices(sides.after),
      lost,
      gained: devices(pairs.map(({ before, after }) => (before ? undefined : after))),
      isDatedLater: Date.parse(date ?? '') > Date.parse(state.newestDate ?? ''),
      hasEndMark,
      isDownload: options.askFor !== undefined,
    }),
  );

  const found = await lookUpLost(lost, options);
  if (!found) return sides;
  const unmoved = lost.filter(({ type, id, lat, lon }) => {
    const now = found.get(type, id);
    return now && isDevice(now.tags) && now.lat === lat && now.lon === lon;
  });
  if (unmoved.length >= MANY_REMOVALS) {
    refuseUnlessTrusted(
      `it lacks ${counted(unmoved.length, 'device')} that are still in their places, so the area's boundary may have changed`,
    );
  }
  const deleted = lost
    .filter(({ type, id }) => !found.get(type, id))
    .map(({ type, id }) => ({ type, id, tags: {} }));
  return { before: sides.before, after: sides.after.concat(found.elements), deleted };
}
