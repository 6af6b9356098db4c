// The commands and their flags. Each command's code is loaded only when it runs, to keep start-up short.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { PROJECT_ROOT } from '../../judge/paths.ts';
import { addJudgingCommands } from './judging-commands.ts';
import { addSiteCommands } from './site-commands.ts';

export function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8'));
  const program = new Command('powjudge').description(description).version(version).exitOverride();
  program.showHelpAfterError('Add --help to see the usage.');
  addSiteCommands(program);
  addJudgingCommands(program);
  return program;
}
