import { compareOutput } from '../judging/assess.ts';
import { languageOfFile } from '../languages/languages.ts';
import type { RunResult } from '../languages/run-result.ts';
import { canSolve } from '../problem/problem.ts';
import type { Hint } from './explanation.ts';
import type { Laboratory, Trial } from './laboratory.ts';

const RUN_MS = 200;

function behavesAlike(lab: Laboratory, mine: RunResult, theirs: RunResult): boolean {
  if (mine.verdict !== theirs.verdict || mine.verdict === 'TLE' || mine.verdict === 'JE') return false;
  return mine.verdict !== 'OK' || compareOutput(lab.problem, mine.stdout, theirs.stdout) === undefined;
}

/**
 * Looks for a wrong solution in the package that behaves just as the program does: on inputs where it fails,
 * and on others, since two different bugs often agree on one small input.
 */
export async function findKnownMistake(
  lab: Laboratory,
  failures: Trial[],
  otherInputs: Buffer[],
): Promise<Hint | undefined> {
  const myRuns = new Map(failures.map(({ input, run }) => [input, run]));
  const matches = async (path: string) => {
    const program = await lab.programs.compile(path);
    for (const input of [...failures.map((failure) => failure.input), ...otherInputs]) {
      const mine = myRuns.get(input) ?? (await lab.run(lab.program, input, RUN_MS));
      myRuns.set(input, mine);
      if (mine.verdict === 'TLE') continue;
      if (!behavesAlike(lab, mine, await lab.run(program, input, Math.max(RUN_MS, 3 * mine.timeMs))))
        return false;
    }
    return true;
  };
  for (const { path, mistake, expected } of lab.problem.solutions) {
    const couldMatch = failures.every(({ verdict }) => expected.includes(verdict));
    const isExpressible = canSolve(lab.problem, languageOfFile(path) ?? '');
    if (!mistake || !couldMatch || !isExpressible) continue;
    if (!(await lab.programs.canRun(path)) || !(await matches(path))) continue;
    // The words are about the other solution, which may be in another language and wrong for another reason.
    const message = `On the inputs that were tried, the program behaves just like a known wrong solution. The problem's author says of that one: “${mistake}”`;
    return { kind: 'known-mistake', line: null, column: null, message, advice: '' };
  }
  return undefined;
}
