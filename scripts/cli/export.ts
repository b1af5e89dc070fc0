import type { Command } from 'commander';
import { addEditorExports } from './export-editors.js';
import { addMapExports } from './export-maps.js';

export function addExportCommand(program: Command): void {
  const parent = program
    .command('export')
    .description('write the pack for other editors, or mapped devices for maps and routers')
    .addHelpText('after', '\nExample:\n  id-surveillance export geojson devices.osm.pbf');
  addEditorExports(parent);
  addMapExports(parent);
}
