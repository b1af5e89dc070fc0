import { expect, test } from 'vitest';
import { readElements } from '../../scripts/osm/index.js';
import { LIMITS } from '../../scripts/osm/limits.js';
import { CAMERA, DEVICES, endlessSource, node, read } from './helpers.js';

const TAG = "<tag k='man_made' v='surveillance' />";
const AT = "lat='50.5' lon='-6.25'";

test("reads JOSM's files: new objects stay, deleted ones go", async () => {
  const xml = `<?xml version='1.0' encoding='UTF-8'?>
    <osm version='0.6' upload='never' generator='JOSM'>
      <bounds minlat='50' minlon='-7' maxlat='51' maxlon='-6' origin='CGImap' />
      <node id='-101' action='modify' visible='true' ${AT}>${TAG}</node>
      <node id='5' action='delete' version='2' ${AT}>${TAG}</node>
      <node id='6' visible='false' version='3'>${TAG}</node>
      <node id='7' action='modify' version='4' ${AT}>${TAG}</node>
      <node id='-102' lat='1' lon='1' /><node id='8' lat='3' lon='5' />
      <way id='-103' action='modify'><nd ref='-102' /><nd ref='8' />${TAG}</way>
    </osm>`;
  expect(await read(xml, { filter: DEVICES })).toEqual([
    node(-101, CAMERA),
    node(7, CAMERA, { version: 4 }),
    { type: 'way', id: -103, nodes: [-102, 8], lat: 2, lon: 3, tags: CAMERA },
  ]);
});

test.each([
  '<way id="1"><center lat="2" lon="3"/></way>',
  '<way id="1"><bounds minlat="1" minlon="2" maxlat="3" maxlon="4"/></way>',
  '<way id="1"><nd ref="1" lat="1" lon="2"/><nd ref="2" lat="3" lon="4"/></way>',
  '<relation id="1"><member type="way" ref="1"><nd lat="2" lon="3"/></member></relation>',
])("takes a position from Overpass's %s", async (element) => {
  expect(await read(`<osm>${element}</osm>`)).toMatchObject([{ lat: 2, lon: 3 }]);
});

test('follows a declared encoding', async () => {
  const xml = `<?xml version="1.0" encoding="windows-1252"?>
    <osm><node id="1"><tag k="name" v="Caf\xe9 \x80"/></node></osm>`;
  expect(await read(Buffer.from(xml, 'latin1'))).toMatchObject([{ tags: { name: 'Café €' } }]);
});

test('gives the last version in a history file, unless that is no device', async () => {
  const xml = `<osm>
    <node id="1" version="1" ${AT}>${TAG}</node><node id="1" version="2" ${AT}>${TAG}</node>
    <node id="2" version="1" ${AT}>${TAG}</node><node id="2" version="2" visible="false"/>
    <node id="3" version="1" ${AT}>${TAG}</node><node id="3" version="2" ${AT}/></osm>`;
  expect(await read(xml, { filter: DEVICES })).toEqual([node(1, CAMERA, { version: 2 })]);
});

test.each([
  ['<!DOCTYPE osm [<!ENTITY a "b">]><osm><node id="1"/></osm>', /entities .* are not expanded/],
  ['<!DOCTYPE osm SYSTEM "osm.dtd"><osm><note>&a;</note></osm>', /undefined entity/],
  ['<osm><remark> runtime error: Query timed out </remark></osm>', /incomplete.*timed out/],
  ['<osm><node id="1"/><error>Timeout</error></osm>', /incomplete/],
  ['<osmChange><create/></osmChange>', /file of changes/],
  ['<osm><action type="create"/></osm>', /file of changes/],
  ['<gpx/>', /begins with <gpx>/],
  ['\n<osm>\n<node id="1">\n</osm>', /line 4: this is not valid XML/],
  ['<osm>\n<node id="x"/></osm>', /line 2: an id must be/],
  ['<osm><node id="1" lat="1"/></osm>', /longitude/],
  ['<osm><node id="1"><tag k="a"/></node></osm>', /lacks its k or v/],
  ['<osm><node id="1"><tag k="a" v="1"/><tag k="a" v="2"/></node></osm>', /two values for "a"/],
  ['<osm><node id="1"><node id="2"/></node></osm>', /<node> stands inside node 1/],
  ['<osm/><osm/>', /only one root/],
  ['<?xml version="1.0" encoding="klingon"?><osm/>', /unknown encoding "klingon"/],
])('refuses %j', async (xml, message) => {
  await expect(read(xml)).rejects.toThrow(message);
});

test.each([
  ['<osm><node id="1"><tag k="a" v="', 'x', /longer than the limit/],
  ['<osm><way id="1">', '<nd ref="1000"/>', /longer than the limit/],
  ['<osm>', '<ab>', /nests deeper/],
])('refuses an endless element after %j without reading on', async (start, filler, message) => {
  const source = endlessSource(start, filler);
  await expect(readElements([source])).rejects.toThrow(message);
  expect(source.taken).toBeLessThan(1.1 * LIMITS.elementLength);
});
