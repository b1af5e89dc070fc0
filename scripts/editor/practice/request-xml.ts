import { SaxesParser } from 'saxes';
import type { ElementType, OsmElement } from '../../osm/element.js';
import { LONGEST_TEXT, type Tags } from '../../tagging/tags.js';
import { HttpError } from '../server/http.js';

export const LIMITS = { wayNodes: 2000, changesetElements: 10_000, tagLength: LONGEST_TEXT };

const MAX_DEPTH = 4;

interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
}

/** One object in an upload, as the editor sent it. */
export interface Change {
  action: 'create' | 'modify' | 'delete';
  /** A deletion that is skipped, not refused, if the object is still in use. */
  ifUnused: boolean;
  changeset: number;
  element: OsmElement;
}

const badRequest = (message: string): HttpError => new HttpError(400, message);

/** The tags in the body of `changeset/create` or of a changeset's update. */
export function parseChangesetTags(xml: string): Tags {
  const changesets = childrenNamed(parse(xml, 'osm'), 'changeset');
  if (changesets.length === 0) throw badRequest('The XML holds no changeset element.');
  return Object.fromEntries(changesets.flatMap((changeset) => Object.entries(tagsOf(changeset))));
}

/** The changes in an osmChange document, in order. */
export function parseChanges(xml: string): Change[] {
  return parse(xml, 'osmChange').children.flatMap(({ name: action, attributes, children }) => {
    if (action !== 'create' && action !== 'modify' && action !== 'delete') {
      throw badRequest(`The action must be create, modify or delete, not ${action}.`);
    }
    return children.map((child) => ({
      action,
      ifUnused: attributes['if-unused'] !== undefined,
      changeset: integer(child, 'changeset'),
      element: elementOf(child, action),
    }));
  });
}

function elementOf(xml: XmlElement, action: Change['action']): OsmElement {
  const element: OsmElement = { type: typeOf(xml.name), id: integer(xml, 'id'), tags: {} };
  if (action !== 'create') element.version = integer(xml, 'version');
  if (action === 'delete') return element;

  element.tags = tagsOf(xml);
  if (element.type === 'node') {
    element.lat = degrees(xml, 'lat', 90);
    element.lon = degrees(xml, 'lon', 180);
  } else if (element.type === 'way') {
    element.nodes = childrenNamed(xml, 'nd').map((node) => integer(node, 'ref'));
    if (element.nodes.length > LIMITS.wayNodes) {
      throw badRequest(`Way ${element.id} has more than ${LIMITS.wayNodes} nodes.`);
    }
  } else {
    element.members = childrenNamed(xml, 'member').map((member) => ({
      type: typeOf(member.attributes.type),
      ref: integer(member, 'ref'),
      role: member.attributes.role ?? '',
    }));
  }
  return element;
}

function tagsOf(xml: XmlElement): Tags {
  const tags = new Map<string, string>();
  for (const { attributes } of childrenNamed(xml, 'tag')) {
    const { k: key, v: value } = attributes;
    if (key === undefined || value === undefined) throw badRequest('A tag needs both k and v.');
    if (tags.has(key)) throw badRequest(`A ${xml.name} has the key ${key} twice.`);
    if ([key, value].some((text) => [...text].length > LIMITS.tagLength)) {
      throw badRequest(`A tag has more than ${LIMITS.tagLength} characters in its key or value.`);
    }
    tags.set(key, value);
  }
  return Object.fromEntries(tags);
}

function childrenNamed(xml: XmlElement, name: string): XmlElement[] {
  return xml.children.filter((child) => child.name === name);
}

function typeOf(name: string | undefined): ElementType {
  if (name === 'node' || name === 'way' || name === 'relation') return name;
  throw badRequest(`An object must be a node, way or relation, not ${name}.`);
}

function integer({ name, attributes }: XmlElement, attribute: string): number {
  const text = attributes[attribute] ?? '';
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  throw badRequest(`A ${name} needs a whole number as its ${attribute}.`);
}

/** Rounded to the seven places that OpenStreetMap keeps. */
function degrees({ attributes }: XmlElement, attribute: string, limit: number): number {
  const value = Number(attributes[attribute]?.trim() || NaN);
  if (Math.abs(value) <= limit) return Number(value.toFixed(7));
  throw badRequest(`Node ${attributes.id} needs a ${attribute} from -${limit} to ${limit}.`);
}

// saxes expands no entities from a DTD: it reports them as errors.
function parse(xml: string, rootName: string): XmlElement {
  const top: XmlElement = { name: '', attributes: {}, children: [] };
  const open = [top];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) throw badRequest('The XML is nested too deeply.');
    const element = { name, attributes, children: [] };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('error', ({ message }) => {
    throw badRequest(`Cannot parse the XML: ${message}`);
  });
  parser.write(xml).close();
  const [root] = top.children;
  if (root?.name !== rootName) throw badRequest(`The root element must be ${rootName}.`);
  return root;
}
