// What a photo tag is. The rules check these tags, and the editor makes links of them.
import { memoize } from '../memoize.js';
import { valueOf, type Tags } from '../tags.js';
import { completedAddress, isAddress } from './addresses.js';
import { factsOf, type KnownFacts } from './facts.js';
import type { Vocabulary } from './vocabulary.js';

/** How a key names a photo. */
export type PhotoForm = KnownFacts['photoKeys'][string];

interface Grammar {
  isValid(item: string): boolean;
  /** The valid item that another one holds, such as the id in an address. */
  within(item: string): string | undefined;
  link(item: string): string | undefined;
}

const UUID = '[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}';
const ONLY_UUID = new RegExp(`^${UUID}$`, 'i');
/** An address of the viewer may hold the id of a sequence too. */
const PICTURE_IN_ADDRESS = new RegExp(`(?:[#?&]pic=|/pictures/)(${UUID})`, 'i');
/** A file's name has no slash, and no page has a second prefix or an address for a name. */
const COMMONS_PAGE = /^(?:File:(?!.*\/)|Category:)(?!File:|Category:|https?:)\S/;
/** `File:` as other wikis write it. Any other word before a colon is part of the name. */
const PREFIXES =
  /^(?:(file|image|datei|bild|fichier|archivo|ficheiro|arquivo|bestand|plik|файл|category) *: *)*/iu;
const MEDIA_ENDING = '\\.(?:jpe?g|png|gif|webp|tiff?|svg|webm|ogv)';
const ENDS_AS_MEDIA = new RegExp(`.${MEDIA_ENDING}$`, 'i');

export const endsAsMedia = (text: string): boolean => ENDS_AS_MEDIA.test(text);

/** A bare `IMG_1234.jpg` does not: the file of that name on Commons is someone else's. */
export const mentionsCommons = (text: string): boolean =>
  text.includes('wikimedia.org/') || PREFIXES.exec(text)?.[1] !== undefined;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray percent sign is just that.
    return text;
  }
}

function commonsPageIn(item: string): string | undefined {
  const [, inAddress] =
    /commons\.(?:m\.)?wikimedia\.org\/.*\b((?:File|Category)(?::|%3A)[^?#&]+)/i.exec(item) ??
    /upload\.wikimedia\.org\/wikipedia\/commons\/(?:thumb\/)?\w\/\w\w\/([^/?#]+)/.exec(item) ??
    [];
  const page = inAddress === undefined ? item : decoded(inAddress).replaceAll('_', ' ');
  const [prefixes = '', prefix] = PREFIXES.exec(page) ?? [];
  const name = page.slice(prefixes.length);
  if (name && prefix?.toLowerCase() === 'category') return `Category:${name}`;
  const isFile = prefix?.toLowerCase() === 'file' || endsAsMedia(name);
  return name && isFile && !name.includes('/') ? `File:${name}` : undefined;
}

const commonsLink = (page: string): string =>
  `https://commons.wikimedia.org/wiki/${encodeURIComponent(page.replaceAll(' ', '_')).replace('%3A', ':')}`;

const GRAMMARS: Record<PhotoForm, Grammar> = {
  commons: {
    isValid: (item) => COMMONS_PAGE.test(item),
    within: commonsPageIn,
    link: commonsLink,
  },
  mapillary: {
    // Until 2021 an id was 22 letters and digits.
    isValid: (item) => /^(?:\d+|[\w-]{22})$/.test(item),
    within: (item) =>
      /(?:[?&](?:pKey|image_key)=|mapillary\.com\/map\/im\/|^(?=\d{10,}&))([\w-]+)/.exec(item)?.[1],
    link: (id) => `https://www.mapillary.com/app/?focus=photo&pKey=${id}`,
  },
  panoramax: {
    isValid: (item) => ONLY_UUID.test(item),
    within: (item) => PICTURE_IN_ADDRESS.exec(decoded(item))?.[1],
    link: (id) => `https://api.panoramax.xyz/#focus=pic&pic=${id}`,
  },
  address: {
    // The wiki allows a page of Commons here too.
    isValid: (item) => isAddress(item) || COMMONS_PAGE.test(item),
    // Without a path, `photo.jpg` would pass for a host.
    within: (item) => (item.includes('/') ? completedAddress(item) : undefined),
    link: (item) => (COMMONS_PAGE.test(item) ? commonsLink(item) : undefined),
  },
};

/** A second photo is tagged `panoramax:1` and so on. */
export const photoFormOf = (key: string, { photoKeys }: KnownFacts): PhotoForm | undefined =>
  valueOf(photoKeys, key.replace(/:\d+$/, ''));

const SURE_START = 'https?:|File:|Category:';
const HOST = 'www\\.|(?:[a-z\\d-]+\\.)+[a-z]{2,}[/?]';
const ID = `(?:\\d{10,}|${UUID})(?:[\\s,;]|$)`;
/** A name on Commons may hold a host or a long number, and goes on until its ending. */
const OUTSIDE_NAME = `(?:(?<=${MEDIA_ENDING})|(?<!(?:File|Category):[^;]{0,255}))`;
/** An address or a file's name may itself hold any of these signs, so what follows them decides. */
const SEPARATOR = new RegExp(
  [
    `(?<!File:|Category:)[\\s,;]+(?=${SURE_START})`,
    `[\\s,]*;[\\s,;]*(?=${HOST}|${ID})`,
    `(?=[\\s,]+(?:${HOST}))${OUTSIDE_NAME}[\\s,]+`,
    // A number follows another, or an address and a space.
    `(?=[\\s,]+${ID})${OUTSIDE_NAME}(?:(?<=(?:^|[\\s,;])(?:\\d{10,}|${UUID}))[\\s,]+|(?<=://\\S{0,255}),?\\s+)`,
    ';(?=\\s*[\\w-]{15,36}\\s*(?:;|$))',
    `(?<=${MEDIA_ENDING})\\s*(?:;|,\\s)(?=[^;]*${MEDIA_ENDING}\\s*(?:[;,]|$))`,
  ].join('|'),
  'gi',
);

/** The photos in one value. */
export function photoItems(value: string): string[] {
  return value
    .split(SEPARATOR)
    .flatMap((part) => (/^[\w\s;-]*$/.test(part) ? part.split(';') : part))
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Whether a space or a comma parts two photos, where maps expect a semicolon. */
export const isMisjoined = (value: string): boolean =>
  value
    .trim()
    .match(SEPARATOR)
    ?.some((sign) => !sign.includes(';')) ?? false;

export const isPhoto = (form: PhotoForm, item: string): boolean => GRAMMARS[form].isValid(item);

/** The value as a key of this form holds it, if each of its items is or holds such a photo. */
export function asPhotos(form: PhotoForm, value: string): string | undefined {
  const items = photoItems(value).map((item) =>
    isPhoto(form, item) ? item : (GRAMMARS[form].within(item) ?? ''),
  );
  return items.length > 0 && items.every((item) => isPhoto(form, item))
    ? items.join(';')
    : undefined;
}

const patternOf = memoize((address) => {
  const [host = '', ...path] = address.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').split('/');
  const domain = host.replaceAll('*', '[a-z]{2,3}(?:\\.[a-z]{2})?');
  const start = path.map((part) => `/+${part.replaceAll('*', '\\*')}`).join('');
  // It may follow `//` anywhere, since redirects and archives quote the address that they lead to.
  return new RegExp(`(?:^|//)(?:[^/]*[.@])?${domain}\\.?(?::\\d+)?${start}(?![\\w.-])`, 'i');
});

/** The service that an item leads to, if that may not be used as a source. */
export function barredSourceOf(item: string, { barredSources }: KnownFacts): string | undefined {
  if (!item.includes('.')) return undefined;
  const text = decoded(item);
  return Object.keys(barredSources).find((name) =>
    barredSources[name]?.some((address) => patternOf(address).test(text)),
  );
}

function linkTo(form: PhotoForm, item: string): string | undefined {
  // Tags are anyone's text, so only the web's own two schemes become links.
  if (/^https?:\/\//i.test(item)) return URL.canParse(item) ? new URL(item).href : undefined;
  const photo = asPhotos(form, item);
  return photo && GRAMMARS[form].link(photo);
}

/** Where the photos that these tags name can be seen. None is at a barred source. */
export function photosOf(tags: Tags, vocabulary: Vocabulary): string[] {
  const facts = factsOf(vocabulary);
  const addresses = Object.entries(tags).flatMap(([key, value]) => {
    const form = photoFormOf(key, facts);
    return form ? photoItems(value).flatMap((item) => linkTo(form, item) ?? []) : [];
  });
  return [...new Set(addresses)].filter((address) => !barredSourceOf(address, facts));
}
