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

/** The same for `validate` and `build`, whose success with the wrong pack would mislead. */
export async function choosePackOrAsk(command: string, out?: string): Promise<string> {
  const dir = findPackDir();
  if (dir !== BUNDLED_PACK) return announce(dir);
  const { builtPackCloseBy, packsCloseBy } = await import('../pack/nearby.js');
  const { someOf } = await import('../pack/suggest.js');
  const forBundled = `For the bundled pack, name its folder: ${BUNDLED_PACK}`;
  const packs = packsCloseBy();
  if (packs.length > 0) {
    throw new UserError(
      `No pack was named, and there seems to be one in ${someOf(packs)}. Say which you mean, as in "id-surveillance ${command} ${packs[0]}". ${forBundled}`,
    );
  }
  const built = builtPackCloseBy(out && path.resolve(out));
  if (built) throw new UserError(`${alreadyBuilt(path.resolve(built))} ${forBundled}`);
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
