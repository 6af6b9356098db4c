import { excerpt, InputError, PRIORITY } from '../../../judge/base/index.ts';
import { compileRequestFor, runTest } from '../../../judge/judging/index.ts';
import type { Source } from '../../../judge/languages/index.ts';
import { readTestData } from '../../../judge/problem/index.ts';
import type { Following } from '../../problems/workbench/judge.ts';
import type { VersionOrder, Workbench } from '../../problems/workbench/workbench.ts';
import type { TestRun } from './schemas.ts';

const MAX_SHOWN_BYTES = 64 * 1024;

export interface RerunOrder extends VersionOrder {
  source: Source;
  testName: string;
  /** Whose turn it takes. */
  userId: number;
}

/** Outputs are not stored, since they can be megabytes each. So a test is run again when someone opens it. */
export async function rerunTest(
  workbench: Workbench,
  order: RerunOrder,
  { signal }: Following,
): Promise<TestRun> {
  const programs = await workbench.load(order);
  const { problem, executor } = programs;
  const test = problem.tests.find(({ name }) => name === order.testName);
  if (!test) throw new InputError('The problem no longer has this test');
  const options = { priority: PRIORITY.run, userId: order.userId, signal };
  using _slot = executor.reserve(options);
  const compiled = await executor.compile(compileRequestFor(problem, order.source), options);
  if ('failure' in compiled) throw new InputError('The source no longer compiles, so it cannot be run again');
  const data = await readTestData(problem, test);
  const tried = await runTest(programs, compiled.program, data, { ...options, eagerOutput: true });
  const texts = [data.input, data.answer, tried.run.stdout];
  const show = (text: Buffer | string) => excerpt(text, MAX_SHOWN_BYTES);
  return {
    input: show(data.input),
    expected: show(data.answer),
    actual: show(tried.run.stdout),
    stderr: show(tried.run.stderr),
    transcript: tried.transcript,
    isCut: texts.some((text) => Buffer.byteLength(text) > MAX_SHOWN_BYTES),
    verdictNow: tried.verdict,
  };
}
