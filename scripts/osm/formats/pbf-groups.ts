// The objects in a PBF block. Each is first sifted by its numbers alone, and few are then built.
import { PbfReader } from 'pbf';
import type { ElementType } from '../element.js';
import { checkCount } from '../element-size.js';
import type { IdRange, IdRanges, RawElement } from '../reader.js';
import type { Position } from '../values.js';
import { bytesField } from './pbf-blobs.js';
import { type Block, readInfo, type Sieve } from './pbf-block.js';
import { countIn } from './pbf-columns.js';
import { readDense } from './pbf-dense.js';

const GROUP_TYPES: Record<number, ElementType> = { 1: 'node', 3: 'way', 4: 'relation' };
const DENSE_GROUP = 2;
const OBJECT = { id: 1, keys: 2, values: 3, info: 4 };
/** Fields 8 to 10: a node's position, a way's nodes and their positions, a relation's members. */
const FIRST_OWN_FIELD = 8;
const LENGTH_DELIMITED = 2;
const MEMBER_TYPES = ['node', 'way', 'relation'] as const;

type Emit = (element: RawElement, outline?: Position[]) => void;

/** Hands over what passes the sieve, and returns the range of all the block's ids. */
export function readGroups(block: Block, sieve: Sieve, emit: Emit): IdRanges {
  const ranges: IdRanges = {};
  for (const group of block.groups()) readGroup(group, block, sieve, ranges, emit);
  return ranges;
}

const rangeIn = (ranges: IdRanges, type: ElementType): IdRange =>
  (ranges[type] ??= { min: Infinity, max: -Infinity });

function readGroup(group: Buffer, block: Block, sieve: Sieve, ranges: IdRanges, emit: Emit): void {
  const pbf = new PbfReader(group);
  for (let field; (field = pbf.nextField());) {
    const type = GROUP_TYPES[field];
    if (field === DENSE_GROUP)
      readDense(bytesField(pbf), block, sieve, rangeIn(ranges, 'node'), emit);
    else if (type) {
      const end = pbf.readVarint() + pbf.pos;
      const start = pbf.pos;
      if (end > pbf.length) throw new Error('an object is longer than its block');
      if (siftObject(pbf, end, type, sieve, rangeIn(ranges, type))) {
        buildObject(group.subarray(start, end), type, block, emit);
      }
      pbf.pos = end;
    }
  }
}

function widen(range: IdRange, id: number): void {
  if (id < range.min) range.min = id;
  if (id > range.max) range.max = id;
}

const readId = (pbf: PbfReader, type: ElementType): number =>
  type === 'node' ? pbf.readSVarint() : pbf.readVarint(true);

function siftObject(
  pbf: PbfReader,
  end: number,
  type: ElementType,
  { all, strings, ids }: Sieve,
  range: IdRange,
): boolean {
  let wanted = all;
  for (let field; (field = pbf.nextField(end));) {
    if (field === OBJECT.id) {
      const id = readId(pbf, type);
      widen(range, id);
      wanted ||= ids?.[type].has(id) ?? false;
      if (wanted || !strings) break;
    } else if (strings && (field === OBJECT.keys || field === OBJECT.values)) {
      const listEnd = pbf.readPackedEnd();
      while (pbf.pos < listEnd) if (strings[pbf.readVarint()]) wanted = true;
    }
  }
  return wanted;
}

function runningSums(deltas: number[]): number[] {
  let sum = 0;
  return deltas.map((delta) => (sum += delta));
}

/** How many numbers the field that `pbf` is at holds. It is left unread. */
function countAhead(pbf: PbfReader): number {
  const { pos } = pbf;
  const count = pbf.type === LENGTH_DELIMITED ? countIn(bytesField(pbf)) : 1;
  pbf.pos = pos;
  return count;
}

function buildObject(bytes: Buffer, type: ElementType, block: Block, emit: Emit): void {
  const pbf = new PbfReader(bytes);
  const element: RawElement = { type, id: 0, tags: {} };
  const keys: number[] = [];
  const values: number[] = [];
  const own: [number[], number[], number[]] = [[], [], []];
  for (let field; (field = pbf.nextField());) {
    const list = own[field - FIRST_OWN_FIELD];
    // A few packed bytes can stand for more numbers than fit in memory.
    const strings = field === OBJECT.keys ? keys : field === OBJECT.values ? values : undefined;
    if (strings) checkCount(element, 'tags', strings.length + countAhead(pbf));
    if (list)
      checkCount(element, type === 'relation' ? 'members' : 'nodes', list.length + countAhead(pbf));

    if (field === OBJECT.id) element.id = readId(pbf, type);
    else if (strings) pbf.readPackedVarint(strings);
    else if (field === OBJECT.info) readInfo(element, bytesField(pbf));
    else if (!list) continue;
    else if (type === 'relation' && list !== own[1]) pbf.readPackedVarint(list);
    else if (type === 'node') list.push(pbf.readSVarint());
    else pbf.readPackedSVarint(list);
  }
  element.tags = block.tags(keys, values);

  if (type === 'node') {
    emit({ ...element, ...block.position(own[0][0] ?? NaN, own[1][0] ?? NaN) });
  } else if (type === 'way') {
    const [nodes, lats, lons] = own.map(runningSums) as typeof own;
    const outline = lats.flatMap((lat, index) =>
      // `osmium add-locations-to-ways` marks a node that it could not find with this number.
      lat === 2 ** 31 - 1 ? [] : block.position(lat, lons[index] ?? NaN),
    );
    emit({ ...element, nodes }, outline);
  } else {
    const [roles, refs, types] = own;
    element.members = runningSums(refs).map((ref, index) => {
      const memberType = MEMBER_TYPES[types[index] ?? -1];
      if (!memberType) throw new Error('a member has no type');
      return { type: memberType, ref, role: block.string(roles[index]) };
    });
    emit(element);
  }
}
