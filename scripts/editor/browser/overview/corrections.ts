// What this browser knows better than a snapshot: its own uploads, and what it found out of date.
import { isObject } from '../../../osm/values.js';
import { hasUnknownId, isUnsaved, type MapObject } from '../../overview/device-rows.js';
import { mayBeListed } from '../../overview/map-objects.js';

import type { Entity, Graph } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { positionOf } from '../page/position.js';
import type { Changes } from '../upload/index.js';
import { isSameSpot } from './geometry.js';
import { mapObjectOf } from './map-object.js';
import { Stored, type Format } from './stored.js';

/** It has no tags if it is gone. */
export interface Correction extends MapObject {
  /** When this was true, in milliseconds since 1970. */
  time: number;
}

/** The oldest are dropped beyond this, which keeps them well within a browser's storage. */
const MOST_KEPT = 2000;
/** The server moves a new node by less than this. */
const ROUNDING_METRES = 0.05;

const isCorrection = (value: unknown): boolean =>
  isObject(value) &&
  typeof value.id === 'string' &&
  [value.lon, value.lat, value.time].every(Number.isFinite) &&
  isObject(value.tags) &&
  Object.values(value.tags).every((text) => typeof text === 'string');

const FORMAT: Format<Correction[]> = {
  name: 'device-corrections',
  version: 1,
  empty: () => [],
  isValid: (content): content is Correction[] =>
    Array.isArray(content) && content.every(isCorrection),
};

/** An uploaded change. A side is absent where the object does not exist or is no device. */
interface Upload {
  before?: MapObject;
  after?: MapObject;
}

const listed = (entity: Entity | undefined, graph: Graph): MapObject | undefined =>
  entity && mayBeListed(entity.tags) ? mapObjectOf(entity, graph) : undefined;

export class Corrections extends Stored<Correction[]> {
  /** Told the ids of whatever is added. */
  onAdd?: (ids: Set<string>) => void;

  /** From here on, every upload is noted. */
  constructor(editor: Editor) {
    super(editor, FORMAT);
    const history = editor.context.history();
    const before = (id: string): MapObject | undefined =>
      listed(history.base().hasEntity(id), history.base());
    editor.context.uploader().on('arrived.corrections', ({ created, modified, deleted }: Changes) =>
      this.#addUploads([
        ...deleted.map(({ id }) => ({ before: before(id) })),
        ...[...created, ...modified].map(({ id, tags, loc }) => {
          const edited = history.graph().hasEntity(id);
          const place = loc ? positionOf(loc) : edited && mapObjectOf(edited, history.graph());
          const after = place && mayBeListed(tags) ? { ...place, id, tags } : undefined;
          return { before: before(id), after };
        }),
      ]),
    );
  }

  add(objects: MapObject[]): void {
    const time = Date.now();
    const ids = new Set(objects.map(({ id }) => id));
    this.update((earlier) =>
      [
        ...earlier.filter(({ id }) => !ids.has(id)),
        ...objects.map((object) => ({ ...object, time })),
      ].slice(-MOST_KEPT),
    );
    this.onAdd?.(ids);
  }

  #addUploads(uploads: Upload[]): void {
    const objects = uploads.flatMap(({ before, after }) => {
      if (!after) return before ? { ...before, tags: {} } : [];
      // iD does not learn the ids of what it uploads.
      return isUnsaved(after) ? { ...after, id: `@${Date.now()}${after.id}` } : after;
    });
    if (objects.length === 0) return;
    const nowHasId = (old: Correction): boolean =>
      hasUnknownId(old) &&
      uploads.some(({ before }) => before && isSameSpot(before, old, ROUNDING_METRES));
    this.update((earlier) => earlier.filter((old) => !nowHasId(old)));
    this.add(objects);
  }
}
