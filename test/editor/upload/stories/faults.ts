// Draws what goes wrong with the requests that one action of the mapper's sets off.
import type { Random } from './random.js';
import type { MapObject } from './record.js';

export type Target = 'create' | 'upload' | 'close' | 'read' | 'download' | 'objects' | 'map';

export interface Fault {
  /** `next` is whichever request of a save follows the fault before. */
  at: Target | 'next';
  /** How many such requests pass first. */
  skip?: number;
  /** What the second mapper or the server does just before the request. */
  before?: 'rival edits' | 'rival deletes a needed node' | 'changeset closes';
  /** What the server does with the request. */
  fate: 'dropped' | 'applied' | 'applied twice' | 'late';
  /** When a late upload lands. */
  lands?: 'before a read' | 'before the close' | 'just after the close';
  /** What the browser gets, if not the server's reply. At `hang`, the mapper leaves the page. */
  reply?: 'lost' | 'cut' | 'hang' | 'empty' | 'short' | 'error' | number;
  /** Whether the link stays down afterwards. */
  down?: boolean;
}

export interface Trouble {
  faults: Fault[];
  /** For so many reads, a replica lacks the last `behind` uploads, and all that follow. */
  lag?: { behind: number; reads: number };
}

export type Occasion = 'upload' | 'clashing upload' | 'after a failure' | 'loading';

const FAULT_CHANCE: Record<Occasion, number> = {
  upload: 0.85,
  'clashing upload': 0.75,
  'after a failure': 0.55,
  loading: 0.15,
};

const TARGETS: Record<Occasion, Partial<Record<Target, number>>> = {
  upload: { upload: 14, create: 1.5, close: 1.5, read: 1.5, map: 0.5 },
  'clashing upload': { upload: 10, create: 1, objects: 3, close: 1, read: 1 },
  'after a failure': { download: 6, read: 3, close: 2, upload: 3, create: 1, objects: 1 },
  loading: { map: 2, objects: 1, read: 1 },
};

export function drawTrouble(random: Random, occasion: Occasion, unsaved: MapObject[]): Trouble {
  const faults: Fault[] = [];
  if (random.chance(FAULT_CHANCE[occasion])) {
    const at = random.weighted(TARGETS[occasion]);
    // Where there is a clash, the first upload is refused anyway.
    const skip = random.chance(occasion === 'clashing upload' && at === 'upload' ? 0.7 : 0.05);
    faults.push({ ...drawFault(random, at, unsaved), skip: Number(skip) });
    if (random.chance(0.3)) {
      const second = random.weighted({ next: 4, download: 2, upload: 1 });
      faults.push(drawFault(random, second, unsaved));
    }
  }
  const lag = { behind: random.between(0, 2), reads: random.pick([1, 3, 1000]) };
  return { faults, lag: random.chance(occasion === 'upload' ? 0.08 : 0.2) ? lag : undefined };
}

function drawFault(random: Random, at: Fault['at'], unsaved: MapObject[]): Fault {
  const isUpload = at === 'upload';
  const isNew = (id: string) => id.includes('-');
  // Only such uploads can be applied twice, or be refused with 412.
  const onlyCreates = unsaved.every(({ id }) => isNew(id));
  const needsNode = unsaved.some(({ id, children }) => isNew(id) && !children.every(isNew));
  const kind = random.weighted({
    lostRequest: 2,
    lostReply: isUpload ? 8 : 2,
    refusal: 2,
    serverError: 2,
    hang: at === 'map' ? 0 : 1.5,
    repeat: isUpload ? (onlyCreates ? 12 : 2.5) : Number(at === 'create' || at === 'close'),
    late: isUpload ? 2.5 : 0,
    race: isUpload ? (needsNode ? 14 : 2) : 0,
    replica: at === 'download' ? 20 : 0,
  });
  const down = random.chance(0.7);
  const fate = random.pick(['dropped', 'applied'] as const);
  switch (kind) {
    case 'lostRequest':
      return { at, fate: 'dropped', reply: 'lost', down };
    case 'lostReply':
      return { at, fate: 'applied', reply: random.weighted({ lost: 4, cut: 1 }), down };
    case 'refusal': {
      // A refusal of what was applied is the answer to the browser's repeat.
      const reply = random.pick(isUpload || at === 'close' ? [401, 409, 429] : [401, 429]);
      return { at, fate: isUpload ? fate : 'dropped', reply };
    }
    case 'serverError': {
      const reply = random.pick([500, 502, 503, 504]);
      return { at, fate: reply === 503 ? 'dropped' : fate, reply };
    }
    case 'hang':
      return { at, fate, reply: 'hang' };
    case 'repeat':
      return { at, fate: 'applied twice', ...(random.chance(0.3) && { reply: 'lost', down }) };
    case 'late': {
      const lands = random.pick(['before a read', 'before the close', 'just after the close']);
      const reply = random.pick(['lost', 'lost', 'hang', 504, 409]);
      return { at, fate: 'late', lands, reply, down: down && reply === 'lost' } as Fault;
    }
    case 'race': {
      const before = random.weighted({
        'rival edits': 1,
        'rival deletes a needed node': needsNode ? 10 : 0,
        'changeset closes': 1,
      });
      return { at, before, fate: 'applied' };
    }
    case 'replica':
      return { at, fate: 'applied', reply: random.weighted({ empty: 3, short: 1, error: 1 }) };
  }
}
