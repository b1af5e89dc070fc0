import fs from 'node:fs';
import { sharedPath } from './shared.js';

export type TagCase = {
  why: string;
  tags: Record<string, string>;
  verdict: 'clean' | 'flagged' | 'safe' | 'unclear';
  key?: string;
  after?: Record<string, string | null>;
  /** Some fix sets these tags. */
  offers?: Record<string, string>;
  at?: [lat: number, lon: number];
};

const read = (name: string) => JSON.parse(fs.readFileSync(sharedPath('cases', name), 'utf8'));

/** Small tag sets, each with the verdict that it must get. */
export const tagCases = (): TagCase[] => read('tags.json').cases;

/** The same after devices from all over the world, and pairs that are duplicates or not. */
export const worldCases = (): { cases: TagCase[]; pairs } => read('tags-world.json');

/** The same for mistakes that are easily missed. */
export const slipCases = (): TagCase[] => read('tags-slips.json').cases;
