// OSM XML from the API, Overpass, osmium and JOSM, and osmChange files.
import { SaxesParser } from 'saxes';
import { ELEMENT_LIMIT_IN_WORDS, LIMITS } from '../limits.js';
import { checkRemark, cutShort, DataError, quoted, type RawElement, type Sink } from '../reader.js';
import { countLines, EncodingError, type Text } from '../text.js';
import {
  centreOf,
  isElementType,
  type Position,
  setPosition,
  setTag,
  toId,
  toPosition,
  toVersion,
} from '../values.js';

type Attributes = Record<string, string | undefined>;

const CHANGES = 'it is a file of changes, not of map data. Apply it first: osmium apply-changes';
const ACTIONS = ['create', 'modify', 'delete'];

export async function readXml(text: Text, sink: Sink): Promise<void> {
  const parser = new SaxesParser();
  const document = new OsmDocument(sink);
  let elementStart = 0;
  let lastTagEnd = 0;
  const checkLength = (position: number): void => {
    if (position - lastTagEnd > LIMITS.xmlTagLength) {
      throw new DataError(
        `one XML tag, text or comment is longer than the limit of ${LIMITS.xmlTagLength / 2 ** 20} MiB.`,
      );
    }
    if (position - elementStart <= LIMITS.elementLength) return;
    throw new DataError(`one element is longer than ${ELEMENT_LIMIT_IN_WORDS}.`);
  };
  const endTag = (): void => {
    checkLength(parser.position);
    lastTagEnd = parser.position;
  };
  parser.on('doctype', (doctype) => {
    if (/^\s*html/i.test(doctype)) checkRoot('html');
    if (doctype.includes('<!ENTITY')) {
      throw new DataError('it defines entities in a DTD. They are not expanded: remove the DTD.');
    }
  });
  parser.on('opentag', (tag) => {
    endTag();
    document.open(tag.name, tag.attributes);
    // The parser holds each tag until it closes, and dozens of long ones would fill the memory.
    if (!tag.isSelfClosing) tag.attributes = {};
  });
  parser.on('text', (content) => document.text(content));
  parser.on('cdata', (content) => document.text(content));
  parser.on('closetag', () => {
    endTag();
    if (document.close()) elementStart = parser.position;
  });
  parser.on('error', ({ message }) => {
    throw new DataError(`this is not valid XML: ${message.replace(/^\d+:\d+: /, '')}`);
  });

  let written = 0;
  let blankLines = 0;
  try {
    for await (let chunk of text) {
      // XML allows nothing before its declaration, but text pasted into a file often has some.
      if (written === 0) {
        blankLines += countLines(chunk, chunk.length - chunk.trimStart().length);
        chunk = chunk.trimStart();
      }
      parser.write(chunk);
      checkLength((written += chunk.length));
    }
    if (!document.complete) throw cutShort(`before </${document.root}>`);
    parser.close();
    sink.about?.({ hasEndMark: true });
  } catch (error) {
    const unparsed = error instanceof EncodingError ? countLines(error.before) : 0;
    if (error instanceof DataError) error.line ??= blankLines + parser.line + unparsed;
    throw error;
  }
}

/** V8 keeps a whole piece of the file in memory for as long as a longer slice of it is in use. */
const detached = (text: string): string => (text.length < 13 ? text : Buffer.from(text).toString());

function checkRoot(name: string): void {
  if (name === 'osm') return;
  if (name === 'osmChange')
    throw new DataError(`${CHANGES}. To see what it does to devices: id-surveillance changes`);
  throw new DataError(
    /^html$/i.test(name)
      ? 'it is a web page, not OpenStreetMap data. It may be the error page of a failed download.'
      : `it is XML, but begins with <${name}> where OpenStreetMap data has <osm>.`,
  );
}

/** Turns the parser's events into elements. */
class OsmDocument {
  complete = false;
  root = 'osm';
  #depth = 0;
  /** In an osmChange file, objects stand one level down, inside their action. */
  #objectDepth = 2;
  #action?: string;
  #element?: RawElement;
  #outline: Position[] = [];
  #remark?: string;

  constructor(private readonly sink: Sink) {}

  open(name: string, attributes: Attributes): void {
    if (++this.#depth > LIMITS.nesting) {
      throw new DataError(`it nests deeper than the limit of ${LIMITS.nesting} levels.`);
    }
    if (this.#depth === 1) this.#openRoot(name, attributes);
    else if (this.#depth < this.#objectDepth) this.#openAction(name);
    else if (this.#depth === this.#objectDepth) this.#openTopLevel(name, attributes);
    else if (this.#element) this.#addPart(this.#element, name, attributes);
  }

  text(content: string): void {
    if (this.#remark !== undefined && this.#remark.length < LIMITS.textLength)
      this.#remark += content;
  }

  /** True when what closed is an object, or stood beside the objects. */
  close(): boolean {
    this.complete = --this.#depth === 0;
    if (this.#depth >= this.#objectDepth) return false;
    if (this.#remark !== undefined) checkRemark(this.#remark, this.sink);
    if (this.#element) {
      if (this.#outline.length > 0) Object.assign(this.#element, centreOf(this.#outline.splice(0)));
      this.sink.element(this.#element);
    }
    this.#element = this.#remark = undefined;
    return true;
  }

  #openRoot(name: string, { timestamp }: Attributes): void {
    if (name === 'osmChange' && this.sink.takesChangeFiles) {
      this.root = name;
      this.#objectDepth++;
      this.sink.about?.({ isChangeFile: true });
    } else checkRoot(name);
    if (timestamp !== undefined) this.sink.date?.(timestamp);
  }

  #openAction(name: string): void {
    if (isElementType(name)) {
      throw new DataError(`<${name}> stands outside <create>, <modify> and <delete>.`);
    }
    this.#action = name;
  }

  #openTopLevel(name: string, attributes: Attributes): void {
    if (name === 'remark') this.#remark = '';
    if (name === 'error') this.#remark = 'error: ';
    if (name === 'action') throw new DataError(CHANGES);
    if (name === 'meta' && attributes.osm_base) this.sink.date?.(attributes.osm_base);
    if (!isElementType(name)) return;
    if (this.#action !== undefined && !ACTIONS.includes(this.#action)) {
      throw new DataError(
        `<${name}> stands in <${this.#action}>, which is no action of osmChange.`,
      );
    }

    const { id, lat, lon, version, changeset, action, visible } = attributes;
    const element: RawElement = (this.#element = { type: name, id: toId(id), tags: {} });
    setPosition(element, lat, lon);
    if (version !== undefined) element.version = toVersion(version);
    if (changeset !== undefined) element.changeset = toVersion(changeset);
    if (action === 'modify') element.state = 'modified-locally';
    else if (action === 'delete') element.state = 'deleted-locally';
    else if (visible === 'false' || this.#action === 'delete') element.state = 'deleted';
  }

  #addPart(element: RawElement, name: string, attributes: Attributes): void {
    const { k, v, ref, type, role = '', lat, lon } = attributes;
    if (name === 'tag') {
      if (k === undefined || v === undefined) throw new DataError('a <tag> lacks its k or v.');
      if (Object.hasOwn(element.tags, k) && element.tags[k] !== v) {
        throw new DataError(`${element.type} ${element.id} has two values for ${quoted(k)}.`);
      }
      return setTag(element.tags, k, detached(v));
    }
    if (name === 'nd' && this.#depth === this.#objectDepth + 1)
      (element.nodes ??= []).push(toId(ref));
    else if (name === 'member') {
      if (!isElementType(type)) throw new DataError(`a <member> has the type ${quoted(type)}.`);
      (element.members ??= []).push({ type, ref: toId(ref), role: detached(role) });
    } else if (name === 'bounds') {
      const { minlat, minlon, maxlat, maxlon } = attributes;
      this.#outline.push(toPosition(minlat, minlon), toPosition(maxlat, maxlon));
    } else if (isElementType(name)) {
      throw new DataError(`<${name}> stands inside ${element.type} ${element.id}.`);
    }
    // Overpass puts positions on <center>, <nd> and <member>.
    if (lat !== undefined) this.#outline.push(toPosition(lat, lon));
  }
}
