import { type Command, Option } from 'commander';
import {
  dataOption,
  explainSecondsOption,
  fromEnvironment,
  nonEmpty,
  numberBetween,
  redisAddress,
  siteAddress,
  workerToken,
} from './flags.ts';

function logLevelOption(): Option {
  return fromEnvironment('--log-level <level>', 'the least that is logged')
    .choices(['debug', 'info', 'warn', 'error'])
    .default('info');
}

const redisOption = () =>
  fromEnvironment('--redis <url>', 'the Redis through which workers get their work').argParser(redisAddress);
const tokenOption = () =>
  fromEnvironment(
    '--worker-token <secret>',
    'what workers show the server; best set in the environment',
  ).argParser(workerToken);

/** The commands that run a site and keep it safe. */
export function addOperatingCommands(program: Command): void {
  program
    .command('serve')
    .description('run the site')
    .addOption(
      fromEnvironment('--host <address>', 'the address to listen on; 0.0.0.0 opens the site to the network')
        .argParser(nonEmpty)
        .default('127.0.0.1'),
    )
    .addOption(
      fromEnvironment('--port <number>', 'the port to listen on')
        .argParser(numberBetween(0, 65535, { integer: true }))
        .default(3000),
    )
    .addOption(dataOption())
    .addOption(
      fromEnvironment(
        '--backup-folder <folder>',
        'where scheduled backups go (default: in the data folder)',
      ).argParser(nonEmpty),
    )
    .addOption(
      fromEnvironment('--proxies <count>', 'how many reverse proxies stand in front')
        .argParser(numberBetween(0, 10, { integer: true }))
        .default(0),
    )
    .addOption(slotsOption())
    .addOption(explainSecondsOption())
    .addOption(redisOption())
    .addOption(tokenOption())
    .addOption(logLevelOption())
    .option('--no-rate-limit', 'turn every rate limit off, for tests and benchmarks')
    .action(async (flags) => (await import('./commands/serve.ts')).serveCommand(flags));

  program
    .command('worker')
    .description('judge for a site that runs on another machine')
    .addOption(
      fromEnvironment('--server <url>', "the site's address").argParser(siteAddress).makeOptionMandatory(),
    )
    .addOption(redisOption().makeOptionMandatory())
    .addOption(tokenOption().makeOptionMandatory())
    .addOption(
      new Option('--cache <folder>', 'where fetched tests are kept')
        .env('POWJUDGE_WORKER_CACHE')
        .default('worker-cache'),
    )
    .addOption(slotsOption())
    .addOption(logLevelOption())
    .action(async (flags) => (await import('./commands/worker.ts')).workerCommand(flags));

  program
    .command('backup')
    .description('copy a site to one archive, also while it runs')
    .argument('[archive]', 'the zip file to write (default: named by the time)')
    .addOption(dataOption())
    .action(async (archive, flags) => (await import('./commands/backup.ts')).backupCommand(archive, flags));

  program
    .command('restore')
    .description('bring a site back from a backup, while its server is stopped')
    .argument('<backup>', "an archive, or a database from the data folder's backups")
    .option('--replace', 'set aside the site that is there')
    .addOption(dataOption())
    .action(async (backup, flags) => (await import('./commands/backup.ts')).restoreCommand(backup, flags));
}

function slotsOption(): Option {
  return fromEnvironment(
    '--slots <count>',
    'how many programs run at once (default: one for each core)',
  ).argParser(numberBetween(1, 1024, { integer: true }));
}
