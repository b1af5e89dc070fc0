import type { Command } from 'commander';
import { UserError } from '../support/errors.js';
import { addEditorOptions, readEditorInputs, type EditorFlags } from './editor-options.js';
import { notice } from './terminal.js';

interface Flags extends EditorFlags {
  out: string;
  precompress: boolean;
}

async function site(dir: string | undefined, flags: Flags): Promise<void> {
  const { api, clientId, out, allBrands, precompress } = flags;
  const { chooseServer } = await import('../editor/osm-server.js');
  const server = chooseServer(api, api === 'practice' ? undefined : clientId);
  if (server.kind === 'practice') {
    throw new UserError('A static site has no practice server. Use --api dev, live or a URL.');
  }
  const { writeSite } = await import('../editor/site.js');
  const { pack, ...overview } = await readEditorInputs(dir, flags, server);
  const written = await writeSite(pack, { out, server, allBrands, precompress, ...overview });
  notice(`Wrote ${written.length} files to ${out}. The editor saves to ${server.url}.`);
  notice('Its OAuth 2 redirect URI is the address that land.html will have.');
}

export function addSiteCommand(program: Command): void {
  const command = program
    .command('site')
    .description('write the patched iD as static files')
    .requiredOption('--out <folder>', 'where to write (required)')
    .requiredOption('--api <server>', 'where edits go: dev, live or a URL (required)');
  addEditorOptions(command)
    .option(
      '--no-precompress',
      'leave out the .br and .gz copies, and remove those of an earlier run',
    )
    .addHelpText('after', '\nExample:\n  id-surveillance site --out site --api dev --client-id ID')
    .action(site);
}
