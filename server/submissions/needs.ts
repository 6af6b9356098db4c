import type { Database } from '../platform/database/database.ts';
import type { HeldReplies } from '../platform/http/held-replies.ts';
import type { ExecutorInfo } from '../problems/workbench/judge.ts';
import type { Explanations } from './explain/explanations.ts';
import type { Judgements } from './judgements.ts';
import type { LiveJudging } from './live-judging.ts';
import type { Jobs } from './queue/jobs.ts';
import type { Worker } from './queue/worker.ts';
import type { FilterNeeds } from './staff-filter.ts';

export interface SubmissionNeeds extends FilterNeeds {
  db: Database;
  executor: ExecutorInfo;
  heldReplies: HeldReplies;
  judgements: Judgements;
  explanations: Explanations;
  jobs: Jobs;
  worker: Worker;
  live: LiveJudging;
}
