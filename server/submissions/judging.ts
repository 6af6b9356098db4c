// A submission's way through the site: one transaction stores and queues it, another stores its verdict.
import type { Source } from '../../judge/compile/program.ts';
import { judge } from '../../judge/judge.ts';
import { PRIORITY } from '../../judge/slots.ts';
import type { Job } from '../queue/jobs.ts';
import type { Attempt } from '../queue/worker.ts';
import type { Services } from '../services.ts';
import type { StoredSubmission } from './submissions.ts';

/** Returns the submission's id, once it is on disk. */
export function submit(
  { db, submissions, jobs, worker }: Services,
  userId: number,
  problemId: number,
  source: Source,
): number {
  const id = db.transaction(() => {
    const submissionId = submissions.add(userId, problemId, source);
    jobs.add(submissionId, userId, PRIORITY.submission);
    return submissionId;
  });
  worker.wake();
  return id;
}

export function beginJudging(services: Services, job: Job): Attempt {
  const { db, catalogue, executor, submissions, jobs, live, progress } = services;
  const submission = submissions.find(job.submissionId) as StoredSubmission;
  const { versionId } = catalogue.byId(submission.problemId);
  live.begin(submission.id);
  return {
    judge: async (signal) =>
      judge(executor, await catalogue.load(versionId), submissions.source(submission), {
        priority: job.priority,
        signal,
        onTest: (test) => live.addTest(submission.id, test),
      }),
    record: (judgement) =>
      db.transaction(() => {
        if (!jobs.finish(job)) return;
        submissions.setJudgement(submission.id, { ...judgement, versionId });
        progress.recompute(submission.userId, submission.problemId);
      }),
    end: () => live.end(submission.id),
  };
}
