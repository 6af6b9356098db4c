import { InputError, PRIORITY } from '../../../judge/base/index.ts';
import { recordReplay } from '../../../judge/explain/index.ts';
import type { PackagePrograms, ToolOptions } from '../../../judge/judging/index.ts';
import type { Source } from '../../../judge/languages/index.ts';
import { readTestData } from '../../../judge/problem/index.ts';
import type { Following } from '../../problems/workbench/judge.ts';
import type { VersionOrder, Workbench } from '../../problems/workbench/workbench.ts';
import type { ReplayRequest, ReplayView } from './schemas.ts';

export interface ReplayOrder extends VersionOrder, Pick<ReplayRequest, 'input' | 'line' | 'expected'> {
  source: Source;
  /** Whose turn it takes. */
  userId: number;
}

async function readInput(programs: PackagePrograms, { input }: ReplayOrder, options: ToolOptions) {
  const { problem } = programs;
  if (typeof input === 'string') {
    // It is tidied as for Run. A validator that fails is no reason to refuse it.
    const accepted = await programs.acceptTypedInput(input, options).catch(() => undefined);
    return accepted?.input ?? Buffer.from(input);
  }
  const sample = problem.tests.filter((test) => test.sample)[input - 1];
  if (!sample) throw new InputError(`The problem has no sample ${input}`);
  return (await readTestData(problem, sample)).input;
}

/** Records a source's steps on one input. Nothing is stored. */
export async function replayRun(
  workbench: Workbench,
  order: ReplayOrder,
  { signal }: Following,
): Promise<ReplayView> {
  const { source, line, expected, userId } = order;
  const programs = await workbench.load(order);
  const scheduling = { priority: PRIORITY.run, userId, signal };
  const input = await readInput(programs, order, scheduling);
  const recorded = await recordReplay(programs, source, { ...scheduling, input, line, expected });
  if ('failure' in recorded)
    throw new InputError(`The program does not compile. ${recorded.failure.message}`);
  return recorded;
}
