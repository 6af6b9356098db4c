import type { User } from '../accounts/schemas.ts';
import { HttpError } from '../http/http-error.ts';
import type { Services } from '../services.ts';
import type { NewSubmission } from './schemas.ts';
import type { StoredSubmission } from './submissions.ts';

/** The submission that an earlier request with this key made, if there was one. */
export function findFirstTry(
  { submissions }: Services,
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
