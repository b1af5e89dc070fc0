import type { TagReading } from '../vocabulary/tag-reading.js';
import type { ParsedDirection } from '../direction/parse.js';
import type { Lexicon } from '../vocabulary/lexicon.js';
import type { Sector } from '../direction/sector.js';
import type { Position } from '../vocabulary/regions.js';
import { type DirectionKey, type Tags } from '../tags.js';

export interface DirectionTag {
  key: DirectionKey;
  value: string;
  parsed: ParsedDirection;
  /** False for `direction` on a shared node, which may be the host's. */
  own: boolean;
}

/** What an object's tags say about it, read as if every safe fix had been made. */
export interface Device {
  tags: Tags;
  /** The node is also a lamp, a signal, a shop or the like. */
  shared: boolean;
  /** The value of `surveillance:type`, such as `ALPR`. */
  kind: string | undefined;
  /** Its kind has no lens and is not put up in groups, so one is enough for a place. */
  solitary: boolean;
  /** In the pack's spelling if it knows the maker. Never a placeholder or a host's maker or brand. */
  maker: string | undefined;
  /** Never a placeholder, and on a shared node only `surveillance:operator`. */
  operator: string | undefined;
  /** The direction tags that are present, `camera:direction` first. */
  directions: readonly DirectionTag[];
  /** Where it faces, by the first of its own direction tags that can be read. Empty if unknown. */
  sectors: readonly Sector[];
}

/** What is known of an object besides its tags. */
export interface CheckOptions {
  /** Without it, the rules about places find nothing. */
  position?: Position;
  /** It is a node of a way, to which `direction=forward` is then relative. */
  onWay?: boolean;
  /** `node`, `way` or `relation`. Without it, the object is taken for a node. */
  objectType?: string;
  /** The day, as in `2025-03-12`, after which a date is in the future. By default, by the clock. */
  today?: string;
}

/** A device, with what the rules need besides. */
export interface Subject extends Device, CheckOptions {
  lexicon: Lexicon;
  /** The tags that are wrong in themselves. */
  faults: readonly TagReading[];
  /** The other tags whose values have a fixed form, such as dates. */
  formatted: readonly TagReading[];
  /** The value of one of the pack's keys in the pack's spelling, unless it is a placeholder. */
  settled(key: string): string | undefined;
}
