import type { User, Viewer } from '../platform/http/access.ts';
import { toInstant } from '../platform/instant.ts';
import { renderUsersMarkdown } from '../platform/markdown/users-markdown.ts';
import { attemptsLeft } from './attempts.ts';
import type { Contest, Member, Participant } from './contest.ts';
import { readCompetitor, type Sight, scoringOf, shareOf } from './field.ts';
import { hasSubmitted, whyNotJoin, whyNotVirtual } from './joining.ts';
import type { ContestNeeds } from './needs.ts';
import { isOutsideRoom } from './room.ts';
import { extraMinutesOf, isFrozen, isJoinable, periodOf, phaseOf, wholePeriod } from './schedule.ts';
import type { ContestDetail, ContestSummary, ParticipantView } from './schemas.ts';
import { viewCell } from './scoreboard/snapshot.ts';
import { scoreCompetitor } from './standings.ts';

export function summariseContest(
  { contestPolicy }: ContestNeeds,
  viewer: Viewer,
  contest: Contest,
): ContestSummary {
  return {
    ...contest,
    phase: phaseOf(contest),
    startsAt: toInstant(contest.startsAt),
    endsAt: toInstant(contest.endsAt),
    isStaff: contestPolicy.isStaffOf(viewer, contest),
    canManage: contestPolicy.manages(viewer, contest),
    isExam: contest.exam !== null,
    isCompeting: contestPolicy.isCompeting(viewer, contest),
  };
}

export function describeParticipant(
  { participants, contestPolicy }: ContestNeeds,
  viewer: Viewer,
  contest: Contest,
  participant: Participant,
): ParticipantView {
  const members = participants.membersOf(participant.id);
  return {
    ...participant,
    members: members.map(({ username }) => username),
    realNames: members.flatMap(({ id }) => contestPolicy.realNameOf(viewer, contest, id) ?? []),
    startedAt: participant.startedAt === null ? null : toInstant(participant.startedAt),
    allowanceMinutes: extraMinutesOf(contest, participant) - participant.extraMinutes,
    disqualified: participant.disqualified === 1,
    virtual: participant.virtualStartsAt !== null,
  };
}

function describeOwn(needs: ContestNeeds, contest: Contest, own: Participant): ContestDetail['participant'] {
  const isOpen = own.virtualStartsAt === null && isJoinable(contest);
  const hasExamOpened = contest.exam !== null && phaseOf(contest) !== 'upcoming';
  const isByClass = contest.access === 'class' && contest.teamSize === 1;
  return {
    ...describeParticipant(needs, undefined, contest, own),
    teamCode: isOpen && contest.teamSize > 1 ? own.teamCode : null,
    canLeave: isOpen && !isByClass && !hasExamOpened && !own.disqualified && !hasSubmitted(needs, own),
  };
}

function describeExam(viewer: Viewer, contest: Contest, own?: Participant): ContestDetail['exam'] {
  if (!contest.exam) return null;
  const { minutes, closesSite } = contest.exam;
  return {
    minutes: minutes && minutes + (own ? extraMinutesOf(contest, own) : 0),
    closesSite,
    awaitsStart: minutes !== null && own?.startedAt === null && Date.now() < periodOf(contest, own).closesAt,
    outsideAddress: own && isOutsideRoom(viewer, contest) ? (viewer?.address ?? '') : null,
  };
}

function ownCells({ participants }: ContestNeeds, viewer: User, sight: Sight, own: Participant) {
  const member = participants.membersOf(own.id).find(({ id }) => id === viewer.id) as Member;
  const share = shareOf(sight.contest, readCompetitor(participants, sight, own), member);
  return scoreCompetitor(scoringOf(sight), share).cells.map(viewCell);
}

export async function describeContest(
  needs: ContestNeeds,
  viewer: Viewer,
  contest: Contest,
): Promise<ContestDetail> {
  const descriptionHtml = await renderUsersMarkdown(contest.description);
  const policy = needs.contestPolicy;
  const summary = summariseContest(needs, viewer, contest);
  if (viewer && !policy.participantOf(viewer, contest)) needs.participants.followClass(contest);
  const own = policy.participantOf(viewer, contest);
  const sight = { contest, problems: policy.problemsFor(viewer, contest), withheldFrom: null };
  const cells = viewer && own ? ownCells(needs, viewer, sight, own) : [];
  const handGrades = viewer && needs.handGrades.inForce(contest.id, sight.problems, viewer.id).get(viewer.id);
  const exam = describeExam(viewer, contest, own);
  const { endsAt, closesAt, ...period } = periodOf(contest, own);
  const startsAt = contest.exam?.minutes && !own?.startedAt ? contest.startsAt : period.startsAt;
  return {
    ...contest,
    ...summary,
    now: toInstant(Date.now()),
    descriptionHtml,
    period: { startsAt: toInstant(startsAt), endsAt: toInstant(endsAt), closesAt: toInstant(closesAt) },
    closesAt: toInstant(wholePeriod(contest).closesAt),
    freezesAt: contest.freezesAt === null ? null : toInstant(contest.freezesAt),
    isFrozen: isFrozen(contest),
    problems: sight.problems.map((problem, index) => ({
      ...problem,
      result: cells[index] ?? null,
      attemptsLeft: own ? attemptsLeft(needs, contest, own, problem.id) : null,
      byHand: handGrades?.get(index) ?? null,
    })),
    exam,
    participant: own ? describeOwn(needs, contest, own) : null,
    joinCode: summary.isStaff && contest.access === 'code' ? contest.joinCode : null,
    hasScoreboard: policy.maySeeScoreboard(viewer, contest),
    canReadProblems: policy.mayReadProblems(viewer, contest),
    canJoin: !own && !whyNotJoin(needs, viewer, contest),
    canSitVirtually: !whyNotVirtual(needs, viewer, contest),
  };
}
