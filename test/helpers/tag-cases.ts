import fs from 'node:fs';
import { sharedPath } from './shared.js';

export type TagCase = {
  why: string;
  tags: Record<string, string>;
  verdict: 'clean' | 'flagged' | 'safe' | 'unclear';
  key?: string;
  after?: Record<string, string | null>;
};

/** Small tag sets, each with the verdict that it must get. */
export function tagCases(): TagCase[] {
  return JSON.parse(fs.readFileSync(sharedPath('cases/tags.json'), 'utf8')).cases;
}
