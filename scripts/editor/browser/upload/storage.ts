// What saving keeps in IndexedDB. Each entry belongs to the tab that holds the Web Lock of the same
// name. A tab keeps its locks while it sleeps, and loses them only when it is gone.
import { del, get, keys, set } from 'idb-keyval';

export interface Claimed<Content> {
  key: string;
  content: Content;
  release(): void;
}

/** Deletes the entry if there is no content. Where storage is denied, this rejects and never throws. */
export async function store(key: string, content: object | undefined): Promise<void> {
  await (content ? set(key, content) : del(key));
}

/** Takes the lock of that name if it is free, and returns the way to let go of it. */
export function claim(key: string): Promise<(() => void) | undefined> {
  // Only a page without HTTPS has no locks, and that cannot log in to upload.
  if (!navigator.locks) return Promise.resolve(() => {});
  return new Promise((resolve, reject) => {
    const hold = (lock: Lock | null): unknown =>
      lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined);
    navigator.locks.request(key, { ifAvailable: true }, hold).catch(reject);
  });
}

/** Claims the entries under `prefix` that no tab holds, and names the others. */
export async function claimAbandoned<Content>(
  prefix: string,
): Promise<{ claimed: Claimed<Content>[]; held: string[] }> {
  const [claimed, held]: [Claimed<Content>[], string[]] = [[], []];
  for (const key of await keys()) {
    if (typeof key !== 'string' || !key.startsWith(prefix)) continue;
    const release = await claim(key);
    const content = release && (await get<Content>(key));
    if (!release) held.push(key);
    else if (content) claimed.push({ key, content, release });
    else release();
  }
  return { claimed, held };
}

/** A page that comes back from the browser's cache of visited pages may have lost its locks. */
export function reloadWhenRevived(): void {
  window.addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
}
