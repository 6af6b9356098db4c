// What contestants ask of a judge. The server's own and a worker on another machine both carry it out with this.
import type { Priority } from '../../../judge/base/index.ts';
import { type Judgement, judge, type TestResult } from '../../../judge/judging/index.ts';
import type { Source } from '../../../judge/languages/index.ts';
import type { Following } from '../../problems/workbench/judge.ts';
import type { VersionOrder, Workbench } from '../../problems/workbench/workbench.ts';
import { explainFailure } from '../explain/explain-failure.ts';
import { replayRun } from '../replays/replay-run.ts';
import { runCases } from '../runs/run-cases.ts';
import { rerunTest } from '../tests/rerun-test.ts';

export interface SubmissionOrder extends VersionOrder {
  submissionId: number;
  source: Source;
  priority: Priority;
}

async function judgeSubmission(
  workbench: Workbench,
  order: SubmissionOrder,
  { signal, onTest, received }: Following,
): Promise<Judgement> {
  const { source, priority } = order;
  const slot = workbench.executor.reserve({ priority });
  let index = 0;
  try {
    const { executor, problem } = await workbench.load(order);
    const options = { priority, signal, onTest: (test: TestResult) => onTest?.(test, index++) };
    return await judge(executor, problem, source, options);
  } finally {
    // Otherwise less urgent work would get in between two submissions of a queue.
    void Promise.resolve(received).then(() => slot[Symbol.dispose]());
  }
}

export const CONTESTANT_ORDERS = {
  submission: judgeSubmission,
  run: runCases,
  replay: replayRun,
  test: rerunTest,
  explain: explainFailure,
};

export type Orders = typeof CONTESTANT_ORDERS;

/** An order whose result is not stored, and that someone is waiting for. */
export type ErrandKind = 'run' | 'replay' | 'test' | 'explain';
export type Errand<Kind extends ErrandKind> = Parameters<Orders[Kind]>[1];
