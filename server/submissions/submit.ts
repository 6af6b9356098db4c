import { PRIORITY } from '../../judge/base/index.ts';
import type { Source } from '../../judge/languages/index.ts';
import type { User } from '../platform/http/access.ts';
import { HttpError } from '../platform/http/http-error.ts';
import type { SubmissionNeeds } from './needs.ts';
import { requireLanguage, requireSuitable } from './require-language.ts';
import type { NewSubmission } from './schemas.ts';
import type { Admission, StoredSubmission } from './submissions.ts';

/** The submission that an earlier request with this key made, if there was one. */
function findFirstTry(
  { submissions }: SubmissionNeeds,
  user: User,
  key: string,
  request: NewSubmission,
): StoredSubmission | undefined {
  const first = submissions.withIdempotencyKey(user.id, key);
  if (!first) return undefined;
  const isSame =
    first.problem === request.problem &&
    first.contestId === (request.contest ?? null) &&
    first.language === request.language &&
    submissions.source(first).text === request.source;
  if (isSame) return first;
  throw new HttpError(
    422,
    'key-reused',
    `Idempotency-Key: was used for submission ${first.id}, which differs from this one`,
  );
}

/** Returns the submission's id, once it is on disk. */
export function submit(
  { db, submissions, jobs, worker, contestHooks }: SubmissionNeeds,
  userId: number,
  problemId: number,
  source: Source,
  admission?: Admission,
  idempotencyKey?: string,
): number {
  const id = db.transaction(() => {
    const submissionId = submissions.add(userId, problemId, source, admission, idempotencyKey);
    jobs.add(submissionId, userId, admission?.priority ?? PRIORITY.submission);
    return submissionId;
  });
  if (admission) contestHooks.observe(admission);
  worker.wake();
  return id;
}

/** Every check of a new submission, by whichever route it comes. Returns its id. */
export async function acceptSubmission(
  needs: SubmissionNeeds,
  user: User,
  request: NewSubmission,
  key?: string,
): Promise<number> {
  await requireLanguage(needs.executor, request.language);
  const findRetried = () => (key ? findFirstTry(needs, user, key, request) : undefined);
  // Before any check of the clock, so that a retry just after a contest's end is still answered.
  const firstTry = findRetried();
  if (firstTry) return firstTry.id;
  const problem = needs.problemPolicy.open(user, request.problem);
  const admission = needs.contestHooks.admit(user, problem, request);
  // A version that cannot be read is no reason to lose the submission.
  const version = await needs.catalogue.load(admission.versionId).catch(() => undefined);
  if (version) requireSuitable(version, request.language);
  const source = { language: request.language, text: request.source };
  // A retry may have arrived while the version was read.
  const retried = findRetried();
  if (retried) return retried.id;
  return submit(
    needs,
    user.id,
    problem.id,
    source,
    needs.contestHooks.spendAttempt(problem.id, admission),
    key,
  );
}
