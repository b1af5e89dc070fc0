// Issues and their fixes. iD exports none of this, so a patch hands it to us.
import type { Context, Dispatcher, Selection } from './context.js';
import type { Entity, Graph, Vec2 } from './graph.js';

export interface Validator extends Dispatcher {
  validate(): Promise<void>;
  getIssues(options: { what: 'edited' | 'all'; where: 'visible' | 'all' }): Issue[];
  /** @patched The last of `ids` are checked first. */
  revalidate(ids: string[]): Promise<void>;
}

/** Draws into a d3 selection. iD takes texts in this form. */
export type Renderer = (selection: Selection) => void;

export interface FixOptions {
  id: string;
  title: Renderer;
  icon?: string;
  /** Highlighted on the map while the pointer is over the fix. */
  entityIds?: string[];
  /** Without it, the fix is only advice. */
  onClick?(context: Context): void;
}

export interface IssueOptions {
  type: string;
  subtype: string;
  severity: 'error' | 'warning' | 'suggestion';
  entityIds: string[];
  loc?: Vec2;
  /** Tells apart the issues of one subtype on one entity. */
  hash?: string;
  message(context: Context): Renderer;
  reference: Renderer;
  dynamicFixes(context: Context): FixOptions[];
}

export interface Issue extends IssueOptions {
  /** Its fixes, and "ignore". */
  fixes(context: Context): FixOptions[];
}

export interface IssueKit {
  Issue: new (options: IssueOptions) => Issue;
  Fix: new (options: FixOptions) => FixOptions;
  /** What iD calls an object in its messages. */
  labelOf(entity: Entity, graph: Graph): string;
}

/** An object that is being validated. */
export interface Subject {
  entity: Entity;
  graph: Graph;
  /** What iD's own rules have found in it. An issue that is taken out of this is not reported. */
  earlier: Issue[];
}

export interface Validation {
  (entity: Entity, graph: Graph, earlierIssues: Issue[]): Issue[];
  type: string;
}
