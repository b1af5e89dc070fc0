// OpenStreetMap's binary format: https://wiki.openstreetmap.org/wiki/PBF_Format
import { PbfReader } from 'pbf';
import { releaseBytes } from '../../support/release-bytes.js';
import type { Bytes } from '../bytes.js';
import type { ElementType } from '../element.js';
import { firstAtLeast } from '../element-store.js';
import { LIMITS } from '../limits.js';
import { DataError, type IdRanges, type IdSets, quoted, type Sink } from '../reader.js';
import { centreOf } from '../values.js';
import { type Blob, type Content, contentOf, decoding, splitBlobs } from './pbf-blobs.js';
import { Block } from './pbf-block.js';
import { readGroups } from './pbf-groups.js';

const HEADER = { requiredFeature: 4, replicationTimestamp: 32 };
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays'];

/** Blocks being inflated while one is read: enough to keep Node.js's four pool threads busy. */
const BLOCKS_AHEAD = 16;
/** Fewer if they are huge, as a few kilobytes of a file can be. */
const BYTES_AHEAD = 2 * LIMITS.pbfBlockSize;
/** Bounds the memory of the ranges. A later pass reads any further blocks, instead of skipping them. */
const MOST_RANGES = 200_000;

export async function readPbf(bytes: Bytes, sink: Sink): Promise<void> {
  const { filter, ids, blockRanges } = sink;
  const all = !filter && !ids;
  if (!all) sink.skipped();
  const needles = filter && needlesFor(filter.strings);
  const mayHoldListed = ids && rangeTest(ids);

  function readBlock({ type, offset }: Blob, content: Buffer): void {
    if (type === 'OSMHeader') return readHeader(content, sink);
    const block = new Block(content);
    const strings = needles && block.stringsHolding(needles);
    const ranges = readGroups(block, { all, strings, ids }, (element, outline) =>
      sink.element(outline ? { ...element, ...centreOf(outline) } : element),
    );
    if (blockRanges.size < MOST_RANGES) blockRanges.set(offset, ranges);
  }

  const queue: { blob: Blob; content: Content }[] = [];
  let bytesAhead = 0;
  async function drainTo(length: number): Promise<void> {
    for (let next; (queue.length > length || bytesAhead > BYTES_AHEAD) && (next = queue.shift());) {
      const { blob, content } = next;
      bytesAhead -= content.size;
      try {
        const bytes = await content.bytes;
        decoding(blob.offset, () => readBlock(blob, bytes));
        if (content.isInflated) releaseBytes(bytes);
      } catch (error) {
        queue.length = 0;
        throw error;
      }
    }
  }

  try {
    for await (const blob of splitBlobs(bytes)) {
      const ranges = blockRanges.get(blob.offset);
      if (ranges && mayHoldListed && !filter && !mayHoldListed(ranges)) continue;
      const content = contentOf(blob);
      bytesAhead += content.size;
      queue.push({ blob, content });
      await drainTo(BLOCKS_AHEAD);
    }
  } finally {
    // Also after a failure, so that the first fault in the file is the one reported.
    await drainTo(0);
  }
}

/** A string that holds another of them needs no search of its own. */
function needlesFor(strings: readonly string[]): Buffer[] {
  const needed = (text: string): boolean =>
    !strings.some((part) => part !== text && text.includes(part));
  return strings.filter(needed).map((text) => Buffer.from(text));
}

function readHeader(header: Buffer, sink: Sink): void {
  const pbf = new PbfReader(header);
  for (let field; (field = pbf.nextField());) {
    if (field === HEADER.replicationTimestamp) {
      const date = new Date(pbf.readVarint(true) * 1000);
      if (date.getTime() > 0) sink.date?.(date.toISOString().replace('.000', ''));
    }
    if (field !== HEADER.requiredFeature) continue;
    const feature = pbf.readString();
    if (KNOWN_FEATURES.includes(feature)) continue;
    throw new DataError(
      feature === 'HistoricalInformation'
        ? 'it holds past versions too. Take the present ones: osmium time-filter FILE -o NEW.osm.pbf'
        : `it needs the PBF feature ${quoted(feature)}, which is not supported.`,
    );
  }
}

/** Tells whether any of `ids` lies within a block's ranges. */
function rangeTest(ids: IdSets): (ranges: IdRanges) => boolean {
  const sorted = Object.entries(ids).map(
    ([type, set]) => [type as ElementType, Float64Array.from(set).sort()] as const,
  );
  return (ranges) =>
    sorted.some(([type, list]) => {
      const range = ranges[type];
      return range !== undefined && (list[firstAtLeast(list, range.min)] ?? Infinity) <= range.max;
    });
}
