import { expect, test } from 'vitest';
import { photoLinks } from '../../scripts/editor/browser/overview/todo/photos.js';
import { flagged, device, offered, vocabulary } from './helpers.js';

const UUID = '0b5e3c1a-7d2f-4e6b-9a10-3c4d5e6f7a8b';
const OTHER_UUID = '11111111-2222-4333-8444-555555555555';
const links = (tags, words = vocabulary) => photoLinks(tags, words).map(({ url }) => url);

// prettier-ignore
test.each([
  [{ image: 'https://example.org/a;b.jpg; http://example.org/c' }, 'https://example.org/a;b.jpg', 'http://example.org/c'],
  [{ image: 'File:A.jpg' }, 'https://commons.wikimedia.org/wiki/File:A.jpg'],
  [{ image: 'https://photos.app.goo.gl/a' }, 'https://photos.app.goo.gl/a'],
  [{ image: 'https://lh3.googleusercontent.com/pw/a' }, 'https://lh3.googleusercontent.com/pw/a'],
  [{ image: 'https://example.org/w_1,h_2/a.jpg;v=1' }, 'https://example.org/w_1,h_2/a.jpg;v=1'],
  [{ image: 'https://example.org/maps.google.png' }, 'https://example.org/maps.google.png'],
  [{ image: 'https://notgoogle.com/maps/a.jpg' }, 'https://notgoogle.com/maps/a.jpg'],
  [{ wikimedia_commons: 'File:A & B?.jpg' }, 'https://commons.wikimedia.org/wiki/File:A_%26_B%3F.jpg'],
  [{ mapillary: '123456789012345; abcdefghij_ABCDEFGHI-2' }, ...['123456789012345', 'abcdefghij_ABCDEFGHI-2'].map((id) => `https://www.mapillary.com/app/?focus=photo&pKey=${id}`)],
  [{ 'panoramax:1': `${UUID};${OTHER_UUID}` }, ...[UUID, OTHER_UUID].map((id) => `https://api.panoramax.xyz/#focus=pic&pic=${id}`)],
])('%j is right, and the pane links to it', (tags, ...urls) => {
  expect(flagged(device(tags))).toEqual([]);
  expect(links(tags)).toEqual(urls);
});

// prettier-ignore
test.each([
  [{ wikimedia_commons: 'A b.JPG' }, 'Set wikimedia_commons=File:A b.JPG'],
  [{ wikimedia_commons: 'Datei:A.jpg;category:B' }, 'Set wikimedia_commons=File:A.jpg;Category:B'],
  [{ wikimedia_commons: 'https://commons.wikimedia.org/wiki/File:Cam%C3%A9ra_1.jpg' }, 'Set wikimedia_commons=File:Caméra 1.jpg'],
  [{ wikimedia_commons: 'https://upload.wikimedia.org/wikipedia/commons/thumb/a/ab/A.jpg/800px-A.jpg' }, 'Set wikimedia_commons=File:A.jpg'],
  [{ wikimedia_commons: 'https://example.org/a.jpg' }, 'Replace wikimedia_commons with image=https://example.org/a.jpg'],
  [{ 'panoramax:0': `https://example.org/?seq=${OTHER_UUID}&pic=${UUID}` }, `Set panoramax:0=${UUID}`],
  [{ mapillary: 'https://www.mapillary.com/app/?lat=1&pKey=123456789012345&x=0.5' }, 'Set mapillary=123456789012345'],
  [{ mapillary: '123456789012345&x=0.5' }, 'Set mapillary=123456789012345'],
  [{ mapillary: UUID }, `Replace mapillary with panoramax=${UUID}`],
  [{ image: 'example.org/a.jpg' }, 'Set image=https://example.org/a.jpg'],
  [{ panoramax: 'https://example.org/#map=1' }],
  [{ panoramax: UUID.slice(9) }],
  [{ image: '2' }],
  [{ image: 'IMG_1234.jpg' }],
  [{ image: 'https://example.org/a.jpg https://example.org/b.jpg' }, 'Set image=https://example.org/a.jpg;https://example.org/b.jpg'],
  ...[' ', ','].map((sign) => [{ mapillary: ['1', '2'].map((n) => `https://www.mapillary.com/app/?pKey=${n}23456789012345`).join(sign) }, 'Set mapillary=123456789012345;223456789012345']),
  [{ wikimedia_commons: 'A.jpg;B.jpg' }, 'Set wikimedia_commons=File:A.jpg;File:B.jpg'],
  [{ wikimedia_commons: 'Berlin: Kamera.jpg' }, 'Set wikimedia_commons=File:Berlin: Kamera.jpg'],
  [{ wikimedia_commons: 'File:File:A.jpg' }, 'Set wikimedia_commons=File:A.jpg'],
  [{ wikimedia_commons: 'File:https://commons.wikimedia.org/wiki/File:A.jpg' }, 'Set wikimedia_commons=File:A.jpg'],
])('%j is malformed', (tags, ...fixes) => {
  expect(offered(tags)).toEqual([['photo-format', ...fixes]]);
});

test.each([
  { wikimedia_commons: 'File:Flock camera 20250101120000 front.jpg' },
  { wikimedia_commons: 'File:Camera - Flickr 51234567890 o.jpg' },
  { wikimedia_commons: 'File:Kamera www.example.de.jpg' },
  { wikimedia_commons: 'Category:Cameras 1234567890' },
  { image: 'https://example.org/iiif/0,0,1234567890,5/a.jpg' },
])('%j is one photo, whatever its name holds', (tags) => {
  expect(flagged(device(tags))).toEqual([]);
  expect(links(tags)).toHaveLength(1);
});

test.each([' ', ','])('ids that are joined by %j are two photos', (sign) => {
  expect(offered({ mapillary: `123456789012345${sign}223456789012345` })).toEqual([
    ['photo-format', 'Set mapillary=123456789012345;223456789012345'],
  ]);
});

test('what is no photo gets no link', () => {
  const tags = {
    image: 'javascript:alert(1)',
    'image:1': 'javascript://example.org/%0Aalert(1)',
    mapillary: '1&x=2',
    panoramax: 'data:text/html,x',
    wikimedia_commons: 'no prefix',
    note: 'https://example.org/',
  };
  expect(links(tags)).toEqual([]);
});

test.each([
  'https://www.google.com/maps/@35.16,-101.92,3a,75y',
  'HTTPS://WWW.GOOGLE.CO.UK/maps?q=1',
  'https://maps.google.de/?q=1',
  'https://maps.app.goo.gl/a',
  'http://goo.gl/maps/a',
  'www.google.ch/maps/place/a',
  'https://streetviewpixels-pa.googleapis.com/v1/thumbnail?panoid=a',
  'https://geo0.ggpht.com/cbk?panoid=a',
  'https://cbk0.google.com/cbk?output=thumbnail&panoid=a',
  'https://www.google.com/local/place/fid/0x1/photosphere',
  'https://www.google.com/streetview/a',
  'https://lh5.googleusercontent.com/p/AF1Qip=w400',
  'https://lh3.googleusercontent.com/gps-cs-s/a',
  'https://maps.apple/p/a',
  'https://consent.google.com/m?continue=https%3A%2F%2Fwww.google.com%2Fmaps%2Fa',
])('%s is reported, and is no photo under any key', (address) => {
  for (const key of ['image', 'image:1', 'mapillary', 'panoramax', 'wikimedia_commons']) {
    expect(offered({ [key]: address })).toEqual([['photo-source', `Remove ${key}`]]);
    expect(links({ [key]: address })).toEqual([]);
  }
});

test.each([';', ' ', ',', ', '])('the other photos of a list with %j stay', (sign) => {
  const good = 'https://example.org/a.jpg';
  for (const barred of ['https://maps.app.goo.gl/a', 'maps.app.goo.gl/a']) {
    for (const items of [
      [barred, good],
      [good, barred],
      [barred, 'example.org/a.jpg'],
    ]) {
      const tags = { image: items.join(sign) };
      expect(offered(tags)).toEqual([['photo-source', `Set image=${good}`]]);
      expect(links(tags)).toEqual(items.includes(good) ? [good] : []);
    }
  }
});

test('the rules and the pane follow a pack’s own facts', () => {
  const facts = { photoKeys: { photo: 'address' }, barredSources: { Ours: ['example.org/maps'] } };
  const words = { ...vocabulary, facts };
  const tags = { photo: 'https://example.org/maps/1;https://example.org/a.jpg', mapillary: 'x' };
  expect(flagged(device(tags), words)).toEqual(['photo-source']);
  expect(links(tags, words)).toEqual(['https://example.org/a.jpg']);
});
