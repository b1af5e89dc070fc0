#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { causeOf, codeOf, UserError } from '../support/errors.js';
import { packageInfo } from '../support/paths.js';
import { addAuditCommand } from './audit.js';
import { addBuildCommand } from './build.js';
import { addChangesCommand } from './changes.js';
import { addExportCommand } from './export.js';
import { addInitCommand } from './init.js';
import { addTaginfoCommand } from './taginfo.js';
import { addServeCommand } from './serve.js';
import { addSiteCommand } from './site.js';
import { colorsFor, EXIT, notice } from './terminal.js';
import { addValidateCommand } from './validate.js';

// `npm run cli` starts in the checkout's root, wherever the user typed it.
const { INIT_CWD, npm_lifecycle_event, npm_package_name } = process.env;
if (INIT_CWD && npm_lifecycle_event === 'cli' && npm_package_name === packageInfo().name) {
  process.chdir(INIT_CWD);
}

const program = new Command('id-surveillance')
  .description("Presets and tools for tagging surveillance devices in OpenStreetMap's iD editor.")
  .version(packageInfo().version)
  .addHelpText('after', '\nExample:\n  id-surveillance serve')
  .showHelpAfterError('(add --help to see the options)')
  .exitOverride();

// A command's file only declares its options; it imports its work when it runs.
addInitCommand(program);
addValidateCommand(program);
addBuildCommand(program);
addAuditCommand(program);
addChangesCommand(program);
addTaginfoCommand(program);
addServeCommand(program);
addSiteCommand(program);
addExportCommand(program);

const reportError = (message: string): void =>
  notice(`${colorsFor(process.stderr).red('error:')} ${message}`);

process.stdout.on('error', (error) => {
  // A reader that stops early, such as `head`, is no failure. The command goes on to its own status.
  if (codeOf(error) === 'EPIPE') return;
  reportError(`Cannot write to standard output: ${causeOf(error)}.`);
  process.exit(EXIT.couldNotRun);
});

// Notices that cannot be shown, as after `2>&1 | head`, change nothing about the result.
process.stderr.on('error', () => {});

program.parseAsync().catch((error: unknown) => {
  process.exitCode = EXIT.couldNotRun;
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) process.exitCode = EXIT.ok;
  } else if (error instanceof UserError) {
    reportError(error.message);
  } else {
    console.error('This is a fault in id-surveillance; please report it.\n', error);
  }
});
