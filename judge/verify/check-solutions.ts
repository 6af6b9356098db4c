import { counted, excerpt } from '../base/text.ts';
import type { PackagePrograms, ToolOptions } from '../judging/package-programs.ts';
import { runTest } from '../judging/run-test.ts';
import type { GeneratorCall, Problem } from '../problem/problem.ts';
import { limitsFor } from '../problem/problem.ts';
import type { Check, JudgedSolution } from './report.ts';

const HEADROOM = 2;
const SMALL_SIZES = [1n, 1n, 2n, 2n, 3n, 3n, 4n, 5n, 6n, 8n, 12n, 20n, 50n];

function findVerdictFault({ path, expected, partial, judgement }: JudgedSolution): string | undefined {
  const { verdict, message, tests, score, maxScore } = judgement;
  if (partial && verdict !== 'JE') {
    if (score > 0 && score < maxScore) return undefined;
    return `${path} should get some of the ${maxScore} points but not all, and got ${score}`;
  }
  const failures = tests.filter((test) => test.verdict !== 'AC');
  // The failure that a solution is filed under need not be its first.
  const failsSoLater =
    verdict !== 'JE' && verdict !== 'AC' && failures.some((test) => expected.includes(test.verdict));
  if (expected.includes(verdict) || failsSoLater) return undefined;
  const failed = failures.find((test) => test.verdict === verdict);
  const where = failed ? ` on ${failed.name}. ${message}` : '';
  return `${path} should get ${expected.join(' or ')}, but got ${verdict}${where}`;
}

export function checkVerdicts(name: 'accepted' | 'rejected', solutions: JudgedSolution[]): Check {
  const faults = solutions.flatMap((solution) => findVerdictFault(solution) ?? []);
  return { name, summary: `${counted(solutions.length, 'solution')} judged as declared`, faults };
}

export function slowestMs({ judgement }: JudgedSolution): number {
  return Math.max(0, ...judgement.tests.map(({ timeMs }) => timeMs));
}

export function checkHeadroom(problem: Problem, accepted: JudgedSolution[]): Check {
  const runs = accepted.map((solution) => ({
    path: solution.path,
    timeMs: slowestMs(solution),
    limitMs: limitsFor(problem, solution.language).timeMs,
  }));
  const faults = runs
    .filter(({ timeMs, limitMs }) => timeMs * HEADROOM > limitMs)
    .map(({ path, timeMs, limitMs }) => `${path} takes ${timeMs} ms, over half of the ${limitMs} ms limit`);
  const [tightest] = runs.sort((left, right) => right.timeMs / right.limitMs - left.timeMs / left.limitMs);
  const summary = `the slowest accepted run takes ${tightest?.timeMs} of ${tightest?.limitMs} ms`;
  return { name: 'headroom', summary, faults };
}

async function findDisagreement(programs: PackagePrograms, call: GeneratorCall, options: ToolOptions) {
  const { problem } = programs;
  const { input, fault } = await programs.generateValid(call, options);
  const described = `${call.generator.name} at size ${call.size} gave ${JSON.stringify(excerpt(input, 200))}`;
  // It keeps to the description, and only the author's own validator asks for more.
  if (fault && call.generator.style && problem.validators.length > 1) return undefined;
  if (fault) return `${described}, which is not valid. ${fault}`;
  const answer = problem.interactor ? Buffer.alloc(0) : await programs.answer(input, options);
  const test = { input, answer, comparison: problem.comparison };
  // Only a checker or an interactor can find fault with the reference's own answer.
  const exempt = problem.checker || problem.interactor ? undefined : problem.reference;
  for (const { path, expected } of problem.solutions) {
    if (!expected.includes('AC') || path === exempt) continue;
    const { verdict, message } = await runTest(programs, await programs.compile(path), test, options);
    if (verdict === 'AC') continue;
    return `${described}, where ${path} ${exempt ? 'and the reference disagree' : `gets ${verdict}`}. ${message}`;
  }
  return undefined;
}

/** Runs every generator at small sizes, where the accepted solutions must agree too. */
export async function checkRandomInputs(programs: PackagePrograms, options: ToolOptions): Promise<Check> {
  const faults: string[] = [];
  let count = 0;
  for (const generator of programs.problem.generators.filter(
    ({ scaling, style }) => !scaling && style !== 'largest',
  )) {
    for (const [index, size] of SMALL_SIZES.filter((small) => small <= generator.maxSize).entries()) {
      count++;
      const fault = await findDisagreement(
        programs,
        { generator, seed: `verify-${index}`, size, args: [] },
        options,
      );
      if (fault === undefined) continue;
      faults.push(fault);
      break;
    }
  }
  return { name: 'random', summary: `accepted solutions agree on ${counted(count, 'small input')}`, faults };
}
