import type { AuditLog } from '../../accounts/audit-log.ts';
import type { User } from '../../platform/http/access.ts';
import { HttpError, invalidField, notFound } from '../../platform/http/http-error.ts';
import type { Worker } from '../queue/worker.ts';
import type { FilterNeeds } from '../staff-filter.ts';
import { staffFilter } from '../staff-filter.ts';
import type { CountingNeeds } from '../verdicts.ts';
import { countVerdicts } from '../verdicts.ts';
import type { RejudgeIntent, RejudgePlan, Rejudges, StoredRejudge } from './rejudges.ts';
import type { RejudgeScope } from './schemas.ts';

/** What contests decide about a rejudge of their submissions. */
export interface RejudgePlanner {
  /** Undefined if the problem has been taken out of the contest. */
  plan(
    user: User,
    place: Pick<RejudgePlan, 'contestId' | 'problemId'>,
    intent: RejudgeIntent,
  ): RejudgePlan | undefined;
  /** Called within the transaction that applies the rejudge. */
  apply(user: User, plan: RejudgePlan): void;
}

export interface RejudgeNeeds extends CountingNeeds, FilterNeeds {
  audit: AuditLog;
  rejudges: Rejudges;
  worker: Worker;
  planner: RejudgePlanner;
}

export function startRejudge(
  needs: RejudgeNeeds,
  user: User,
  { keepVersion = false, ...scope }: RejudgeScope,
): StoredRejudge {
  const { db, rejudges, audit, worker, submissions } = needs;
  const filter = { ...staffFilter(needs, user, scope, 'rejudge'), id: scope.submission };
  if (scope.submission !== undefined && !submissions.list(filter, 1)[0])
    throw invalidField('submission', 'is not one that you may rejudge');
  const description = Object.entries(scope)
    .map(([field, value]) => `${field === 'username' ? 'user' : field} ${value}`)
    .join(', ');
  const staged = db.transaction(() => {
    const intent = { isAimed: scope.contest !== undefined || scope.submission !== undefined, keepVersion };
    const plans = rejudges
      .contestProblemsOf(filter)
      .flatMap((pair) => needs.planner.plan(user, pair, intent) ?? []);
    const rejudge = rejudges.stage(user.id, description, filter, plans);
    if (rejudge.total === 0) {
      const cause =
        plans.length > 0
          ? "Only submissions to ended contests match. Rejudge those from each contest's Submissions"
          : 'No submission that you may rejudge matches';
      throw new HttpError(409, 'nothing-to-rejudge', cause);
    }
    audit.record(user, 'started rejudge', String(rejudge.id), description);
    return rejudge;
  });
  worker.wake();
  return staged;
}

export function openRejudge({ rejudges }: RejudgeNeeds, user: User, id: number): StoredRejudge {
  const rejudge = rejudges.find(id);
  if (rejudge && (user.role === 'admin' || rejudge.userId === user.id)) return rejudge;
  throw notFound('rejudge');
}

/** Applies or discards. Asking again for what has been done already changes nothing. */
export function closeRejudge(
  needs: RejudgeNeeds,
  user: User,
  id: number,
  outcome: 'applied' | 'discarded',
): void {
  const { db, rejudges, audit } = needs;
  db.transaction(() => {
    const { status, scope } = openRejudge(needs, user, id);
    if (status === outcome) return;
    if (status === 'applied' || status === 'discarded')
      throw new HttpError(409, 'rejudge-closed', `The rejudge has been ${status}`);
    if (outcome === 'applied' && status === 'judging')
      throw new HttpError(409, 'rejudge-unfinished', 'The rejudge is still being judged');
    rejudges.close(id, outcome);
    if (outcome === 'applied') {
      for (const plan of rejudges.plansOf(id)) needs.planner.apply(user, plan);
      countVerdicts(needs, rejudges.promotions(id));
    }
    audit.record(user, `${outcome} rejudge`, String(id), scope);
  });
}
