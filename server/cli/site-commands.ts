import { type Command, Option } from 'commander';
import { numberBetween } from './flags.ts';

function dataOption(): Option {
  return new Option('--data <folder>', "where the database and the problems' files are kept")
    .env('POWJUDGE_DATA')
    .default('data');
}

const PASSWORD_FLAG = [
  '--password-stdin',
  'read the password from standard input, instead of making one up',
] as const;

/** The commands that work on a site's data folder. */
export function addSiteCommands(program: Command): void {
  program
    .command('serve')
    .description('run the site')
    .addOption(
      new Option('--host <address>', 'the address to listen on; 0.0.0.0 opens the site to the network')
        .env('POWJUDGE_HOST')
        .default('127.0.0.1'),
    )
    .addOption(
      new Option('--port <number>', 'the port to listen on')
        .env('POWJUDGE_PORT')
        .argParser(numberBetween(0, 65535, { integer: true }))
        .default(3000),
    )
    .addOption(dataOption())
    .option('--no-rate-limit', 'turn every rate limit off, for tests and benchmarks')
    .action(async (flags) => (await import('./commands/serve.ts')).serveCommand(flags));

  program
    .command('roster')
    .description("show the people in a class's roster, without storing anything")
    .argument('<file>', "a learning platform's export, or any table of people as CSV")
    .option('--json', 'print the result as JSON')
    .action(async (file, flags) => (await import('./commands/roster.ts')).rosterCommand(file, flags));

  const user = program.command('user').description('manage accounts, also while the site runs');
  user
    .command('add')
    .description('create an account')
    .argument('<username>')
    .addOption(new Option('--role <role>').choices(['user', 'instructor', 'admin']).default('user'))
    .option(...PASSWORD_FLAG)
    .addOption(dataOption())
    .action(async (username, flags) => (await import('./commands/user.ts')).addUserCommand(username, flags));
  user
    .command('reset-password')
    .description('give an account a new password, and sign it out everywhere')
    .argument('<username>')
    .option(...PASSWORD_FLAG)
    .addOption(dataOption())
    .action(async (username, flags) =>
      (await import('./commands/user.ts')).resetPasswordCommand(username, flags),
    );
}
