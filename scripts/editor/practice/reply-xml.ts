import { element, xmlDocument, type Xml } from '../../support/xml.js';
import { actionOf, type Version } from './map.js';

export const reply = (root: string, children: Xml[]): string =>
  xmlDocument(element(root, { version: '0.6' }, children));

/** What `changeset/ID/download` gives. */
export function osmChange(versions: Version[]): string {
  const changes = versions.map((version) => element(actionOf(version), {}, [objectXml(version)]));
  return reply('osmChange', changes);
}

function objectXml(object: Version): Xml {
  const { type, id, visible = true, version, changeset, timestamp, user, uid, lat, lon } = object;
  const { nodes = [], members = [], tags } = object;
  return element(type, { id, visible, version, changeset, timestamp, user, uid, lat, lon }, [
    ...nodes.map((ref) => element('nd', { ref })),
    ...members.map((member) => element('member', { ...member })),
    ...Object.entries(tags).map(([k, v]) => element('tag', { k, v })),
  ]);
}
