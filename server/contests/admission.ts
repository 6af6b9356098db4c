// Which contest and participant a new submission belongs to.
import { LANGUAGES, type LanguageId } from '../../judge/compile/languages.ts';
import { PRIORITY, type Priority } from '../../judge/slots.ts';
import type { User } from '../accounts/schemas.ts';
import { forbidden, HttpError, invalidField } from '../http/http-error.ts';
import type { ProblemEntry } from '../problems/catalogue.ts';
import type { Services } from '../services.ts';
import type { Contest } from './contests.ts';
import type { Participant } from './participants.ts';
import { isWithin, periodOf, phaseOf } from './schedule.ts';

export interface Admission {
  arrivedAt: number;
  contestId: number | null;
  participantId: number | null;
  priority: Priority;
}

/** The user's participant. A class's members need not join, so theirs is made when it is first needed. */
export function enrolled({ participants }: Services, user: User, contest: Contest): Participant | undefined {
  const participant = participants.ofUser(contest.id, user.id);
  if (participant || contest.access !== 'class' || !participants.isInClass(contest.classId, user.id))
    return participant;
  return participants.add(contest.id, user.id, user.username);
}

export function notJoined(): HttpError {
  return new HttpError(403, 'not-joined', 'Join the contest first');
}

/** Practice would try a private problem's hidden tests free of any penalty. */
function refuseFreeTries({ policy }: Services, user: User, problem: ProblemEntry): void {
  if (problem.visibility === 'public' || policy.isStaffOf(user, problem)) return;
  const running = policy.contests
    .showing(user, problem.id)
    .filter((contest) => !policy.contests.isStaffOf(user, contest))
    .find((contest) => phaseOf(contest) === 'running' || policy.contests.isCompeting(user, contest));
  if (running) throw invalidField('contest', `is required while the problem is in contest ${running.id}`);
}

function checkLanguage({ languages }: Contest, language: LanguageId): void {
  if (!languages || languages.includes(language)) return;
  const names = LANGUAGES.filter(({ id }) => languages.includes(id)).map(({ name }) => name);
  throw invalidField('language', `this contest allows only ${names.join(', ')}`);
}

export function admit(
  services: Services,
  user: User,
  problem: ProblemEntry,
  { contest: contestId, language }: { contest?: number | undefined; language: LanguageId },
): Admission {
  const arrivedAt = Date.now();
  const practice = {
    arrivedAt,
    contestId: contestId ?? null,
    participantId: null,
    priority: PRIORITY.submission,
  };
  if (contestId === undefined) {
    refuseFreeTries(services, user, problem);
    return practice;
  }
  const policy = services.policy.contests;
  const contest = policy.open(user, contestId);
  const isStaff = policy.isStaffOf(user, contest);
  if (!isStaff && arrivedAt < contest.startsAt)
    throw new HttpError(409, 'not-started', 'The contest has not started');
  if (!policy.problemsOf(contest, isStaff).some(({ id }) => id === problem.id))
    throw invalidField('problem', 'is not in this contest');
  if (isStaff) return practice;

  checkLanguage(contest, language);
  const participant = enrolled(services, user, contest);
  const counts = isWithin(periodOf(contest, participant), arrivedAt);
  if (counts && !participant) throw notJoined();
  if (counts && participant?.disqualified) throw forbidden('You have been disqualified from this contest');
  const isUrgent = counts && participant?.virtualStartsAt === null;
  // A submission after the end keeps its participant, so that extra time given later makes it count.
  return {
    ...practice,
    participantId: participant?.id ?? null,
    priority: isUrgent ? PRIORITY.contest : PRIORITY.submission,
  };
}
