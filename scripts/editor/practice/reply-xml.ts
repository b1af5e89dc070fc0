import escapeHtml from 'escape-html';
import { actionOf, type Version } from './map.js';

type Attributes = Record<string, string | number | boolean | undefined>;

export function xmlDocument(root: string, lines: string[]): string {
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  return [declaration, `<${root} version="0.6">`, ...lines, `</${root}>\n`].join('\n');
}

/** What `changeset/ID/download` gives. */
export function osmChange(versions: Version[]): string {
  const lines = versions.map(
    (version) => `  ${element(actionOf(version), {}, [objectXml(version)])}`,
  );
  return xmlDocument('osmChange', lines);
}

function objectXml(object: Version): string {
  const { type, id, visible = true, version, changeset, timestamp, user, uid, lat, lon } = object;
  const { nodes = [], members = [], tags } = object;
  return element(type, { id, visible, version, changeset, timestamp, user, uid, lat, lon }, [
    ...nodes.map((ref) => element('nd', { ref })),
    ...members.map((member) => element('member', { ...member })),
    ...Object.entries(tags).map(([k, v]) => element('tag', { k, v })),
  ]);
}

/** A parser reads a tab or a line break in an attribute as a space. */
const escape = (text: string): string =>
  escapeHtml(text).replace(/[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`);

function element(name: string, attributes: Attributes, children: string[] = []): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escape(String(value))}"`,
  );
  const end = children.length > 0 ? `>${children.join('')}</${name}>` : '/>';
  return `<${name}${pairs.join('')}${end}`;
}
