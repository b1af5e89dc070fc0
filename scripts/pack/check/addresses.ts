import type { Check } from './check.js';

/** The pages on which code hosts show a file, and where each has the file itself. */
const FILE_PAGES: [page: RegExp, raw: string][] = [
  [
    /^https?:\/\/(?:www\.)?github\.com\/([^/]+\/[^/]+)\/(?:blob|tree|blame|edit)\//i,
    'https://raw.githubusercontent.com/$1/',
  ],
  [/^https?:\/\/gist\.github\.com\/([^/]+\/[0-9a-f]+)\/?$/i, 'https://gist.github.com/$1/raw'],
  [/^(https?:\/\/.+?)\/-\/blob\//, '$1/-/raw/'],
  [/^(https?:\/\/(?:codeberg|bitbucket)\.org\/[^/]+\/[^/]+)\/src\//i, '$1/raw/'],
];
const REPOSITORY = /^https?:\/\/(www\.)?(github\.com|gitlab\.com|codeberg\.org)(\/[^/]+){1,2}\/?$/i;

/** What is wrong with `address`, which taginfo is to fetch, if a web page would come back. */
export function pageInsteadOfFile(member: string, address: string): string | undefined {
  if (/[?&]raw=/.test(address)) return undefined;
  const bare = address.replace(/[?#].*/, '');
  const [page, raw = ''] = FILE_PAGES.find(([pattern]) => pattern.test(bare)) ?? [];
  if (!page && !REPOSITORY.test(bare)) return undefined;
  const instead = page ? bare.replace(page, raw) : 'the address of the raw file';
  return `${member} is a web page, but taginfo needs the raw file. Use ${instead}`;
}

export const addressIsPage: Check = {
  id: 'address-is-page',
  severity: 'warning',
  summary: "`dataUrl` or `iconUrl` is a file's page on GitHub or the like, not the raw file.",
  *check({ sources: { settings } }) {
    for (const member of ['dataUrl', 'iconUrl'] as const) {
      const message = pageInsteadOfFile(member, settings?.data[member] ?? '');
      if (settings && message) yield { file: settings.file, path: [member], message };
    }
  },
};

export const userscriptNeverUpdates: Check = {
  id: 'userscript-never-updates',
  severity: 'warning',
  summary: 'pack.yaml has a `userscriptUrl` at which a script manager can find no update.',
  *check({ sources: { settings } }) {
    const address = settings?.data.userscriptUrl;
    if (!settings || !address) return;
    const at = { file: settings.file, path: ['userscriptUrl'] };
    if (!/\.user\.js(?:[?#]|$)/.test(address))
      yield { ...at, message: 'A script manager needs an address that ends in .user.js.' };
    if (!settings.data.version)
      yield {
        ...at,
        message: 'A script manager updates only to a higher version. Add a `version`.',
      };
  },
};
