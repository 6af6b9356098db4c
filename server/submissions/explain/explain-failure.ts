import { excerpt, PRIORITY } from '../../../judge/base/index.ts';
import { type Explanation, explain } from '../../../judge/explain/index.ts';
import type { Judgement } from '../../../judge/judging/index.ts';
import { JUDGE_FAILED, type Source } from '../../../judge/languages/index.ts';
import type { Following } from '../../problems/workbench/judge.ts';
import type { VersionOrder, Workbench } from '../../problems/workbench/workbench.ts';
import type { ExplanationView } from '../explanation-schemas.ts';

const MAX_SHOWN_BYTES = 64 * 1024;

export interface ExplainOrder extends VersionOrder {
  source: Source;
  /** The verdict against this version, if it is known already. */
  judgement: Judgement | undefined;
  seconds: number;
  safe: boolean;
  /** Whose turn it takes. */
  userId: number;
}

function view({ counterexample: found, ...rest }: Explanation): ExplanationView {
  const show = (text: string) => excerpt(text, MAX_SHOWN_BYTES);
  return {
    ...rest,
    message: rest.verdict === 'JE' ? JUDGE_FAILED : rest.message,
    counterexample: found && {
      ...found,
      input: show(found.input),
      expected: show(found.expected),
      actual: show(found.actual),
      whole: show(found.input) === found.input,
    },
  };
}

export async function explainFailure(
  workbench: Workbench,
  order: ExplainOrder,
  { signal }: Following,
): Promise<ExplanationView> {
  const { source, judgement, seconds, safe, userId } = order;
  const programs = await workbench.load(order);
  const task = async () => {
    signal?.throwIfAborted();
    return explain(programs, source, { judgement, seconds, safe, signal });
  };
  return view(await workbench.explaining.use(PRIORITY.background, task, userId));
}
