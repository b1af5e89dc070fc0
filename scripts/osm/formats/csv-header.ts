// Finds a table's header row and separator, and says what its columns hold.
import { parse } from 'csv-parse/sync';
import { grouped } from '../../support/words.js';
import { LIMITS } from '../limits.js';
import { DataError, quoted } from '../reader.js';
import { MOST_COLUMNS } from './csv-limits.js';
import {
  EDIT_NAMES,
  idNamesIn,
  isAttribute,
  OTHER_TAGS,
  ROLE_NAMES,
  roleOf,
} from './properties.js';

const SEPARATORS = ['\t', ',', ';', '|'];

/** In each list, the first name that the table has wins. */
const ROLES = { ...ROLE_NAMES, otherTags: [OTHER_TAGS] };

export type Role = keyof typeof ROLES;

export interface Header {
  separator: string;
  /** The index of the header's line. */
  line: number;
  width: number;
  names: string[];
  columns: Partial<Record<Role, number>>;
  /** The columns that may hold an id, the most trusted first. */
  idColumns: number[];
  /** Spaces around the names show that spaces around the values are layout too. */
  padded: boolean;
  /** Its names begin with @, as those that Overpass writes do. */
  fromOverpass: boolean;
}

/** Finds the header among the first `lines`, below any title rows. */
export function findHeader(lines: string[]): Header {
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0] ?? '')?.[1];
  let titles = 0;
  for (const [line, text] of lines.entries()) {
    if (text.trim() === '') continue;
    const headers = (declared ? [declared] : SEPARATORS)
      .map((separator) => ({ separator, cells: split(text, separator) }))
      .filter(({ cells }) => looksLikeHeader(cells))
      .sort((a, b) => b.cells.length - a.cells.length);
    if (headers[0]) return describe(headers[0].cells, headers[0].separator, line);
    if (++titles > LIMITS.titleRows) break;
  }
  throw new DataError(
    'it is not Overpass JSON, GeoJSON, OSM XML or PBF, nor a table with a header row that names ' +
      `columns such as @id, @lat, @lon and man_made. It begins ${quoted(lines.find(Boolean))}.`,
  );
}

function split(line: string, separator: string): string[] {
  try {
    return parse(line, { delimiter: separator, relax_quotes: true })[0] ?? [];
  } catch {
    return [];
  }
}

const bare = (cell: string): string =>
  cell
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replace(/^'(?=@)/, '');

const isManMade = (cell: string): boolean => /^\s*("?)man[_ ]made\1\s*$/i.test(cell);

/** Keys are case-sensitive, but "Man Made" can only mean that the whole row was made into words. */
function namesIn(cells: string[]): string[] {
  const names = cells.map(bare);
  if (names.includes('man_made') || !names.some(isManMade)) return names;
  return names.map((name) => name.toLowerCase().replaceAll(' ', '_'));
}

/** Tables that were joined end to end repeat their header. One with other columns is refused. */
export function repeatsHeader(cells: string[], { names }: Header): boolean {
  if (cells[names.indexOf('man_made')] === 'surveillance' || !cells.some(isManMade)) return false;
  const spelling = (row: string[]): string => namesIn(row).join('\n').trimEnd().toLowerCase();
  if (spelling(cells) === spelling(names)) return true;
  throw new DataError(
    'a second table with other columns begins here. Save each in a file of its own.',
  );
}

/** The names of the columns that hold tags, and do not describe the object itself. */
export function tagColumns({ names, columns }: Header): string[] {
  const others = ['', OTHER_TAGS, ...(columns.version === undefined ? [] : EDIT_NAMES)];
  return names.filter((name) => !isAttribute(name) && !roleOf(name) && !others.includes(name));
}

function columnsOf(cells: string[]): Header['columns'] {
  const names = cells.map((cell) => bare(cell).toLowerCase());
  const found = Object.entries(ROLES).flatMap(([role, spellings]) => {
    const name = spellings.find((spelling) => names.includes(spelling));
    return name ? [[role, names.indexOf(name)]] : [];
  });
  return Object.fromEntries(found);
}

function looksLikeHeader(cells: string[]): boolean {
  const { id, lat, lon } = columnsOf(cells);
  if (lat !== undefined && lon !== undefined) return true;
  if (cells.some(isManMade)) return true;
  // A title row such as "ID, 2024" is not enough.
  return id !== undefined && cells.some((cell) => /^(@|::|other_tags)|\w:\w/.test(bare(cell)));
}

function describe(cells: string[], separator: string, line: number): Header {
  if (cells.length > MOST_COLUMNS) {
    throw new DataError(
      `it has more than the limit of ${grouped(MOST_COLUMNS)} columns.`,
      line + 1,
    );
  }
  const names = namesIn(cells);
  const columns = columnsOf(names);
  if ((columns.lat === undefined) !== (columns.lon === undefined)) {
    const missing = columns.lat === undefined ? 'latitude (@lat)' : 'longitude (@lon)';
    throw new DataError(`the header has no column for the ${missing}.`, line + 1);
  }
  const lastPlaces = new Map(names.map((name, index) => [name, index]));
  const repeated = names.find((name, index) => name !== '' && lastPlaces.get(name) !== index);
  if (repeated) throw new DataError(`two columns are named ${quoted(repeated)}.`, line + 1);

  return {
    separator,
    line,
    width: names.findLastIndex(Boolean) + 1,
    names,
    columns,
    idColumns: idNamesIn(names).map((name) => names.indexOf(name)),
    fromOverpass: names.some((name) => name.startsWith('@')),
    padded: cells.some((cell) => cell !== cell.trim()),
  };
}
