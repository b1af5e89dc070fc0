import { existsSync } from 'node:fs';
import path from 'node:path';
import { alreadyBuilt } from '../pack/built.js';
import { BUNDLED_PACK, findPackDir } from '../pack/find.js';
import { UserError } from '../support/errors.js';
import type { Vocabulary } from '../tagging/index.js';
import { notice } from './terminal.js';

export const PACK_HELP =
  "the pack's folder (default: ./data or the pack that you are in, else the bundled pack)";

export const STANDALONE_HELP = "the pack replaces iD's stock schema instead of extending it";

function announce(dir: string, given?: string): string {
  const folder = path.resolve(dir);
  // The error that follows names a folder that is not there.
  if (!existsSync(folder)) return dir;
  notice(
    folder === BUNDLED_PACK ? 'Using the bundled pack.' : `Using the pack in ${given ?? folder}.`,
  );
  return dir;
}

/** The folder of the pack that a command works with. It tells the user which that is. */
export const choosePack = (given?: string): string => announce(findPackDir(given), given);

/** Dots would run into a sentence's full stop. */
const shown = (folder: string): string => (folder.endsWith('..') ? path.resolve(folder) : folder);

/**
 * The same for `validate` and `build`, whose success with the wrong pack would mislead. `build`
 * only warns of a pack close by, since deployers run it among their other files.
 */
export async function choosePackOrAsk(
  command: 'validate' | 'build',
  out?: string,
): Promise<string> {
  const { builtPackCloseBy, packsCloseBy, partsOfPackIn } = await import('../pack/nearby.js');
  const { someOf } = await import('../pack/suggest.js');
  const dir = findPackDir();
  const passedOver = dir === 'data' ? partsOfPackIn('.') : [];
  if (passedOver.length > 0) {
    notice(
      `warning: The pack in data is used, so these are not read: ${someOf(passedOver)}. Move them into data, or run "id-surveillance ${command} ." to use them instead.`,
    );
  }
  if (dir !== BUNDLED_PACK) return announce(dir);

  const packs = packsCloseBy();
  const built = packs.length > 0 ? undefined : builtPackCloseBy(out && path.resolve(out));
  if (packs.length === 0 && !built) return announce(dir);
  const where = packs[0] === '.' ? 'this folder' : someOf(packs.map(shown));
  const doubt = built
    ? alreadyBuilt(path.resolve(built))
    : `No pack was named, and there seems to be one in ${where}. To use it, name it, as in "id-surveillance ${command} ${packs[0]}".`;
  const message = `${doubt} For the bundled pack, name its folder: ${BUNDLED_PACK}`;
  if (command === 'validate' || built === '.') throw new UserError(message);
  notice(`warning: ${message}`);
  return announce(dir);
}

/** The same for a command that reads devices, for which a pack about hydrants is no default. */
export async function chooseVocabulary(given?: string): Promise<Vocabulary> {
  const { loadVocabulary } = await import('../pack/vocabulary.js');
  const dir = findPackDir(given);
  const vocabulary = await loadVocabulary(dir);
  if (given === undefined && vocabulary.deviceNames.length + vocabulary.vendors.length === 0) {
    return loadVocabulary(announce(BUNDLED_PACK));
  }
  announce(dir, given);
  return vocabulary;
}
