import type { Command } from 'commander';
import { numberBetween, siteAddress } from './flags.ts';

/** The commands that talk to a running site. */
export function addRemoteCommands(program: Command): void {
  program
    .command('login')
    .description('sign in to a site, for `submit`')
    .argument('<url>', "the site's address", siteAddress)
    .option('--username <username>')
    .option('--password-stdin', 'read the password from standard input, instead of asking')
    .option('--token-stdin', 'read an API token from standard input, for an account without a password')
    .action(async (url, flags) => (await import('./commands/login.ts')).loginCommand(url, flags));

  program
    .command('submit')
    .description('submit a solution to the site, and wait for its verdict')
    .argument('<problem>', "the problem's slug")
    .argument('<file>', 'a source file; its extension gives the language')
    .option(
      '--contest <id>',
      'the contest that it is for',
      numberBetween(1, Number.MAX_SAFE_INTEGER, { integer: true }),
    )
    .option('--json', 'print one JSON value')
    .action(async (problem, file, flags) =>
      (await import('./commands/submit.ts')).submitCommand(problem, file, flags),
    );
}
