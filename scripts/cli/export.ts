import type { Command } from 'commander';

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('Write the pack for other editors, or mapped devices for maps and routers.')
    .addHelpText('after', '\nExample:\n  id-surveillance export geojson devices.osm.pbf');
}
