// Which contest and participant a new submission belongs to.

import { PRIORITY } from '../../judge/base/index.ts';
import type { LanguageId } from '../../judge/languages/index.ts';
import { findLanguage } from '../../judge/languages/index.ts';
import type { User } from '../platform/http/access.ts';
import { forbidden, HttpError, invalidField } from '../platform/http/http-error.ts';
import type { ProblemEntry } from '../problems/catalogue.ts';
import type { Admission } from '../submissions/submissions.ts';
import { refuseFreeAttempt } from './attempts.ts';
import { type Contest, exclusionOf, nounOf, type Participant } from './contest.ts';
import { requireInRoom } from './exams/sitting.ts';
import type { ContestNeeds } from './needs.ts';
import { SET_ASIDE } from './problem-access.ts';
import { isJoinable, isWithin, periodOf, phaseOf } from './schedule.ts';

/** The user's participant. A class's members need not join, so while they could, theirs is made when first needed. */
export function enrolled(
  { participants }: ContestNeeds,
  user: User,
  contest: Contest,
): Participant | undefined {
  const participant = participants.ofUser(contest.id, user.id);
  if (participant || contest.access !== 'class' || !isJoinable(contest)) return participant;
  if (!participants.isInClass(contest.classId, user.id)) return undefined;
  return participants.add(contest.id, user.id, user.username);
}

export function notJoined(): HttpError {
  return new HttpError(403, 'not-joined', 'Join the contest first');
}

/** A try that counts for nothing would test a private problem's hidden tests free of any penalty. */
function refuseIfReserved(
  { problemPolicy, contestPolicy, problemAccess }: ContestNeeds,
  user: User,
  problem: ProblemEntry,
): void {
  if (problemPolicy.isStaffOf(user, problem) || !problemAccess.isReservedFor(user, problem)) return;
  const running = contestPolicy
    .showing(user, problem.id)
    .find((contest) => contestPolicy.isEntrant(user, contest) && phaseOf(contest) === 'running');
  const reason = running
    ? `The problem is in ${running.title} (contest ${running.id}). Submit it there`
    : SET_ASIDE;
  throw new HttpError(409, 'problem-in-use', reason);
}

function checkPractice(needs: ContestNeeds, user: User, problem: ProblemEntry): void {
  const { problemPolicy: problems, contestPolicy: policy } = needs;
  if (problem.visibility === 'public' || problems.isStaffOf(user, problem)) return;
  const running = policy
    .showing(user, problem.id)
    .filter((contest) => !policy.isStaffOf(user, contest))
    .find((contest) => phaseOf(contest) === 'running' || policy.isCompeting(user, contest));
  if (running) throw invalidField('contest', `is required while the problem is in contest ${running.id}`);
  refuseIfReserved(needs, user, problem);
}

function checkLanguage(contest: Contest, language: LanguageId): void {
  const { languages } = contest;
  if (!languages || languages.includes(language)) return;
  const names = languages.map((id) => findLanguage(id)?.name ?? id);
  throw invalidField('language', `this ${nounOf(contest)} allows only ${names.join(', ')}`);
}

export function admit(
  needs: ContestNeeds,
  user: User,
  problem: ProblemEntry,
  { contest: contestId, language }: { contest?: number | undefined; language: LanguageId },
): Admission {
  const arrivedAt = Date.now();
  const unranked = { arrivedAt, participantId: null, priority: PRIORITY.submission };
  if (contestId === undefined) {
    checkPractice(needs, user, problem);
    refuseFreeAttempt(needs, user, problem.id);
    return { ...unranked, contestId: null, versionId: problem.versionId };
  }

  const policy = needs.contestPolicy;
  const contest = policy.open(user, contestId);
  const isStaff = policy.isStaffOf(user, contest);
  if (!isStaff && arrivedAt < contest.startsAt)
    throw new HttpError(409, 'not-started', `The ${nounOf(contest)} has not started`);
  if (!isStaff && policy.ownPhase(user, contest) === 'upcoming')
    throw new HttpError(409, 'not-started', 'Start your clock first');
  if (!isStaff) requireInRoom(user, contest);
  const versionId = needs.contests.heldVersion(contestId, problem.id);
  if (versionId === undefined) throw invalidField('problem', `is not in this ${nounOf(contest)}`);
  if (!policy.mayReadProblems(user, contest))
    throw forbidden(`The ${nounOf(contest)} has ended, and its problems are closed`);
  if (policy.ownPhase(user, contest) === 'ended') refuseIfReserved(needs, user, problem);
  if (!policy.isCompeting(user, contest)) refuseFreeAttempt(needs, user, problem.id);
  if (isStaff) return { ...unranked, contestId, versionId };

  checkLanguage(contest, language);
  const participant = enrolled(needs, user, contest);
  const counts = isWithin(periodOf(contest, participant), arrivedAt);
  if (counts && !participant) throw notJoined();
  if (counts && participant?.disqualified)
    throw forbidden(`You have been ${exclusionOf(contest)} from this ${nounOf(contest)}`);
  const isUrgent = counts && participant?.virtualStartsAt === null;
  // A submission after the end keeps its participant, so that extra time given later makes it count.
  return {
    arrivedAt,
    contestId,
    versionId,
    participantId: participant?.id ?? null,
    priority: isUrgent ? PRIORITY.contest : PRIORITY.submission,
  };
}
