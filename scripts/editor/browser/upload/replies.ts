// Reads what API 0.6 answers. Each function throws if the text is anything else.
import type { Tags } from '../../../tagging/tags.js';
import type { MapObject } from './objects.js';

/** As API 0.6 names them. Older servers give no `created_count`. */
export interface ChangesetState {
  open: boolean;
  changes_count: number;
  created_count?: number;
  created_at?: string;
  tags?: Tags;
}

export function parseChangesetId(text: string): string {
  if (!/^\d+$/.test(text.trim())) throw new SyntaxError('The reply is no changeset id.');
  return text.trim();
}

export function parseChangeset(json: string): ChangesetState {
  const { changeset } = JSON.parse(json);
  if (!Number.isInteger(changeset.changes_count)) throw new SyntaxError('The reply has no count.');
  return changeset;
}

interface JsonElement {
  type: MapObject['type'];
  id: number;
  version: number;
  visible?: boolean;
  user?: string;
  tags?: Tags;
  lon?: number;
  lat?: number;
  nodes?: number[];
  members?: { type: string; ref: number; role: string }[];
}

export function parseElements(json: string): MapObject[] {
  return (JSON.parse(json).elements as JsonElement[]).map((element) => {
    const { type, id, version, visible = true, user, tags = {}, lon, lat, nodes } = element;
    const object: MapObject = { id: `${type[0]}${id}`, type, version: `${version}`, tags };
    if (lon !== undefined && lat !== undefined) object.loc = [lon, lat];
    if (type === 'way') object.nodes = (nodes ?? []).map((ref) => `n${ref}`);
    if (type === 'relation') {
      const { members = [] } = element;
      object.members = members.map(({ type, ref, role }) => ({
        id: `${type[0]}${ref}`,
        type,
        role,
      }));
    }
    return { ...object, visible, user };
  });
}

function rootOf(xml: string, name: string): Element {
  const { documentElement: root } = new DOMParser().parseFromString(xml, 'application/xml');
  // After a database error the status is 200, and the document ends in an <error>.
  if (root.tagName !== name || root.querySelector('parsererror, error')) {
    throw new SyntaxError(`The reply is no ${name} document.`);
  }
  return root;
}

export const parseDiffResult = (xml: string): Element => rootOf(xml, 'diffResult');

/** What a changeset holds. */
export interface Written {
  count: number;
  /** Without their nodes or members. */
  created: MapObject[];
  deleted: string[];
}

const idOf = (element: Element): string => `${element.tagName[0]}${element.getAttribute('id')}`;

export function parseDownload(xml: string): Written {
  const root = rootOf(xml, 'osmChange');
  const created = [...root.querySelectorAll('create > *')].map((element): MapObject => {
    const text = (name: string, from = element): string => from.getAttribute(name) ?? '';
    const tags = [...element.getElementsByTagName('tag')];
    const type = element.tagName as MapObject['type'];
    return {
      id: idOf(element),
      type,
      tags: Object.fromEntries(tags.map((tag) => [text('k', tag), text('v', tag)])),
      ...(type === 'node' && { loc: [Number(text('lon')), Number(text('lat'))] }),
    };
  });
  const deleted = [...root.querySelectorAll('delete > *')].map(idOf);
  return {
    count: root.querySelectorAll(':is(create, modify, delete) > *').length,
    created,
    deleted,
  };
}
