import type { Command } from 'commander';
import { explainSecondsOption, followLinksOption, numberBetween } from './flags.ts';

const PROBLEM = "a shipped problem's slug, a package folder or an archive";
const FILE = 'a source file; its extension gives the language';
const JSON_FLAG = ['--json', 'print one JSON value'] as const;

/** The commands that need no server. */
export function addJudgingCommands(program: Command): void {
  program
    .command('run')
    .description('run a program in the sandbox on standard input')
    .argument('<file>', FILE)
    .option('--problem <problem>', `take the limits and the function call from ${PROBLEM}`)
    .option('--time-limit <seconds>', 'CPU time (default: 2)', numberBetween(0.01, 3600))
    .option('--memory-limit <megabytes>', 'resident memory (default: 256)', numberBetween(8, 65536))
    .addOption(followLinksOption())
    .option(...JSON_FLAG)
    .action(async (file, flags) => (await import('./commands/run.ts')).runCommand(file, flags));

  program
    .command('judge')
    .description("judge a program against a problem's tests")
    .argument('<problem>', PROBLEM)
    .argument('<file>', FILE)
    .option('--all', 'go on after a failed test')
    .addOption(followLinksOption())
    .option(...JSON_FLAG)
    .action(async (problem, file, flags) =>
      (await import('./commands/judge.ts')).judgeCommand(problem, file, flags),
    );

  program
    .command('explain')
    .description('say why a solution fails: a small failing input, the guilty line, or how its time grows')
    .argument('<problem>', PROBLEM)
    .argument('<file>', FILE)
    .addOption(explainSecondsOption())
    .option('--safe', 'keep the hidden tests out of it, as a learner has it in safe mode')
    .addOption(followLinksOption())
    .option(...JSON_FLAG)
    .action(async (problem, file, flags) =>
      (await import('./commands/explain.ts')).explainCommand(problem, file, flags),
    );

  program
    .command('answer')
    .description("validate standard input, then print the reference solution's output")
    .argument('<problem>', PROBLEM)
    .addOption(followLinksOption())
    .action(async (problem, flags) => (await import('./commands/answer.ts')).answerCommand(problem, flags));

  program
    .command('verify')
    .description('prove problems sound')
    .argument('[problems...]', `each ${PROBLEM} (default: all shipped problems)`)
    .option('--pin', 'first record the hashes of the generated tests in the package')
    .option('--no-headroom', 'leave out the check that accepted solutions need at most half the time limit')
    .addOption(followLinksOption())
    .option(...JSON_FLAG)
    .action(async (problems, flags) => (await import('./commands/verify.ts')).verifyCommand(problems, flags));

  program
    .command('standings')
    .description('rank a Contest API event feed, with every verdict that it holds')
    .argument('<feed>', 'an event-feed.ndjson file')
    .option(...JSON_FLAG)
    .action(async (feed, flags) => (await import('./commands/standings.ts')).standingsCommand(feed, flags));

  program
    .command('doctor')
    .description('test the sandbox and each language, and say what to install for those that cannot run')
    .option(...JSON_FLAG)
    .action(async (flags) => (await import('./commands/doctor.ts')).doctorCommand(flags));

  program
    .command('generate')
    .description("make problems' generated tests ahead of their first use, and cache them")
    .argument('[problems...]', `each ${PROBLEM} (default: all shipped problems)`)
    .addOption(followLinksOption())
    .action(async (problems, flags) =>
      (await import('./commands/generate.ts')).generateCommand(problems, flags),
    );
}
