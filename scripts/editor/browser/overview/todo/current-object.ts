// A list only says where to look. What the mapper edits is what the server has.
import { METRES_PER_DEGREE, metresBetween } from '../../../../tagging/index.js';
import { hasUnknownId, type Place } from '../../../overview/device-rows.js';
import { mayBeListed } from '../../../overview/map-objects.js';
import type { Entity } from '../../id/types/index.js';
import type { Editor } from '../../page/editor.js';
import { positionOf } from '../../page/position.js';
import { SAME_SPOT_METRES } from '../geometry.js';

export type Found = Entity | 'gone' | 'unreachable';

function byId({ context }: Editor, id: string): Promise<Found> {
  // Whatever iD holds came from the server, and may have unsaved edits.
  if (context.hasEntity(id) || context.history().base().hasEntity(id)) {
    return Promise.resolve(context.hasEntity(id) ?? 'gone');
  }
  return new Promise((resolve) =>
    // This is called for the object, and again for its relations.
    context.loadEntity(id, (error) => {
      const entity = context.hasEntity(id);
      if (entity) resolve(entity);
      else if (error) resolve([404, 410].includes(error.status ?? 0) ? 'gone' : 'unreachable');
    }),
  );
}

async function byPlace(editor: Editor, place: Place): Promise<Found> {
  const north = SAME_SPOT_METRES / METRES_PER_DEGREE;
  const east = north / Math.cos((place.lat * Math.PI) / 180);
  const box = [place.lon - east, place.lat - north, place.lon + east, place.lat + north];
  const path = `/api/0.6/map.json?bbox=${box.map((edge) => edge.toFixed(7))}`;
  const entities = await new Promise<Entity[] | undefined>((resolve) =>
    editor.context
      .connection()
      .loadFromAPI(path, (_, found) => resolve(found), { skipSeen: false }),
  );
  if (!entities) return 'unreachable';
  const [closest] = entities
    .flatMap(({ id, loc, tags }) =>
      loc && mayBeListed(tags) ? { id, metres: metresBetween(place, positionOf(loc)) } : [],
    )
    .filter(({ metres }) => metres <= SAME_SPOT_METRES)
    .sort((a, b) => a.metres - b.metres);
  return closest ? byId(editor, closest.id) : 'gone';
}

/** Loads the object that a row or a link stands for into iD. */
export function currentObject(editor: Editor, wanted: Place | { id: string }): Promise<Found> {
  return 'lat' in wanted && hasUnknownId(wanted)
    ? byPlace(editor, wanted)
    : byId(editor, wanted.id);
}
