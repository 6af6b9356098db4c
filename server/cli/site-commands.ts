import { type Command, Option } from 'commander';
import { dataOption, followLinksOption } from './flags.ts';

const PASSWORD_FLAG = [
  '--password-stdin',
  'read the password from standard input, instead of making one up',
] as const;

/** The commands that work on a site's data folder. */
export function addSiteCommands(program: Command): void {
  program
    .command('import')
    .description(
      'add a problem to a site from an ICPC, Polygon, Hydro, DMOJ or CMS package, or an archive of tests',
    )
    .argument('<package>', 'a zip archive or a folder, of one problem, of several or of a contest')
    .option('--slug <slug>', "the problem's name in addresses (default: from the package)")
    .option('--owner <username>', 'the instructor who manages it (default: admins only)')
    .addOption(
      new Option('--visibility <visibility>').choices(['draft', 'private', 'public']).default('draft'),
    )
    .option('--no-contest', 'import the problems of a contest without making it')
    .option('--no-verify', "do not judge the jury's solutions afterwards")
    .option('--preview', 'show what would be imported, and store nothing')
    .addOption(followLinksOption())
    .option('--json', 'print one JSON value')
    .addOption(dataOption())
    .action(async (path, flags) => (await import('./commands/import.ts')).importCommand(path, flags));

  program
    .command('export')
    .description('write a problem as an ICPC 2025-09 package')
    .argument('<problem>', "the slug of one of the site's or a shipped problem, or a package")
    .option('-o, --output <file>', 'the zip archive to write (default: SLUG.zip)')
    .option('--legacy', "write the legacy version of the format, for Kattis's problemtools and older judges")
    .addOption(followLinksOption())
    .addOption(dataOption())
    .action(async (name, flags) => (await import('./commands/transfer.ts')).exportCommand(name, flags));

  program
    .command('roster')
    .description("show the people in a class's roster, without storing anything")
    .argument('<file>', "a learning platform's export, or any table of people as CSV or .xlsx")
    .option('--encoding <name>', 'for a CSV that is not in UTF-8, such as shift_jis or gb18030')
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
