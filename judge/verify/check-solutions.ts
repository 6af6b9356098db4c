import { assess } from '../judge.ts';
import type { PackagePrograms, ToolOptions } from '../packages/package-programs.ts';
import type { GeneratorCall, Problem } from '../packages/problem.ts';
import { excerpt } from '../text.ts';
import { type Check, counted, type JudgedSolution } from './report.ts';

const HEADROOM = 2;
const SMALL_SIZES = [1n, 1n, 2n, 2n, 3n, 3n, 4n, 5n, 6n, 8n, 12n, 20n, 50n];

export function checkVerdicts(name: 'accepted' | 'rejected', solutions: JudgedSolution[]): Check {
  const faults = solutions
    .filter(({ expected, judgement }) => !expected.includes(judgement.verdict))
    .map(({ path, expected, judgement: { verdict, message, tests } }) => {
      const failed = tests.find((test) => test.verdict !== 'AC');
      const where = failed ? ` on ${failed.name}. ${message}` : '';
      return `${path} should get ${expected.join(' or ')}, but got ${verdict}${where}`;
    });
  return { name, summary: `${counted(solutions.length, 'solution')} judged as declared`, faults };
}

export function slowestMs({ judgement }: JudgedSolution): number {
  return Math.max(0, ...judgement.tests.map(({ timeMs }) => timeMs));
}

export function checkHeadroom({ limits }: Problem, accepted: JudgedSolution[]): Check {
  const faults = accepted
    .filter((solution) => slowestMs(solution) * HEADROOM > limits.timeMs)
    .map(
      (solution) =>
        `${solution.path} takes ${slowestMs(solution)} ms, over half of the ${limits.timeMs} ms limit`,
    );
  const summary = `the slowest accepted run takes ${Math.max(0, ...accepted.map(slowestMs))} of ${limits.timeMs} ms`;
  return { name: 'headroom', summary, faults };
}

async function findDisagreement(programs: PackagePrograms, call: GeneratorCall, options: ToolOptions) {
  const { problem, executor } = programs;
  const input = await programs.generate(call, options);
  const described = `${call.generator.name} at size ${call.size} gave ${JSON.stringify(excerpt(input, 200))}`;
  const fault = await programs.findInputFault(input, options);
  if (fault) return `${described}, which is not valid. ${fault}`;
  const answer = await programs.answer(input, options);
  const others = problem.solutions.filter(
    ({ expected, path }) => expected.includes('AC') && path !== problem.reference,
  );
  for (const { path } of others) {
    const run = await executor.run(await programs.compile(path), {
      limits: problem.limits,
      ...options,
      input,
    });
    const { verdict, message } = assess(problem, run, answer);
    if (verdict !== 'AC') return `${described}, where ${path} and the reference disagree. ${message}`;
  }
  return undefined;
}

/** Runs every generator at small sizes, where the accepted solutions must agree too. */
export async function checkRandomInputs(programs: PackagePrograms, options: ToolOptions): Promise<Check> {
  const faults: string[] = [];
  let count = 0;
  for (const generator of programs.problem.generators) {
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
