// From stored submissions to what a format scores. Every view of the standings hides verdicts here and nowhere else.
import type { Verdict } from '../../judge/base/index.ts';
import type { Contest, ContestProblem, Member, Participant } from './contest.ts';
import type { Entry } from './formats/format.ts';
import type { ContestSubmission, Participants } from './participants.ts';
import { daysLate, isWithin, periodOf } from './schedule.ts';
import type { Competitor, Scoring } from './standings.ts';

/** A contest as someone may see it. */
export interface Sight {
  contest: Contest;
  problems: ContestProblem[];
  /** Submissions that arrived at this instant or later have no verdict. */
  withheldFrom: number | null;
  /** In a replay, submissions that arrived at this instant or later have not been made yet. */
  until?: number | undefined;
}

export function isRanked({ disqualified, virtualStartsAt }: Participant): boolean {
  return !disqualified && virtualStartsAt === null;
}

export function scoringOf({ contest, problems }: Sight): Scoring {
  const { format, penaltyMinutes, latePenaltyPercent } = contest;
  const maxScores = problems.map(({ maxScore }) => maxScore);
  const isGraded = format === 'homework' || contest.classId !== null;
  return { format, penaltyMinutes, latePenaltyPercent, maxScores, isGraded };
}

/** A submission in the terms of the version that its contest holds. */
export interface CountingSubmission
  extends Omit<ContestSubmission, 'groupScores' | 'judgedBy'>,
    Pick<Entry, 'groupScores' | 'earlierVersion'> {}

const UNJUDGED = { judgementId: null, verdict: null, score: null, groupScores: null, judgedBy: undefined };

/** A score against another version, or in a contest that gives other points, keeps its share of the maximum. */
function inTermsOf(
  held: ContestProblem,
  { groupScores: json, judgedBy, ...submission }: ContestSubmission,
): CountingSubmission {
  const groupScores: Entry['groupScores'] = json === null ? undefined : JSON.parse(json);
  const isSameVersion = judgedBy?.key === held.markingKey;
  if (!judgedBy || (isSameVersion && held.points === null)) return { ...submission, groupScores };
  const scale = (points: number) => (points * held.maxScore) / (judgedBy.maxScore || 1);
  const scaledGroups = Object.entries(groupScores ?? {}).map(([name, points]) => [name, scale(points)]);
  return {
    ...submission,
    score: scale(submission.score ?? 0),
    groupScores: groupScores && Object.fromEntries(scaledGroups),
    earlierVersion: isSameVersion ? undefined : judgedBy.key,
  };
}

/** The participant's submissions that count, in order of arrival. */
export function submissionsInSight(
  participants: Participants,
  { contest, problems, withheldFrom, until = Number.POSITIVE_INFINITY }: Sight,
  participant: Participant,
): CountingSubmission[] {
  const period = periodOf(contest, participant);
  return participants.submissionsOf(participant.id).flatMap((found) => {
    const held = problems.find(({ id }) => id === found.problemId);
    if (!held || !isWithin(period, found.createdAt) || found.createdAt >= until) return [];
    const isWithheld = withheldFrom !== null && found.createdAt >= withheldFrom;
    return inTermsOf(held, isWithheld ? { ...found, ...UNJUDGED } : found);
  });
}

export function outcomeOf(verdict: Verdict | null): Entry['outcome'] {
  if (verdict === null || verdict === 'JE') return 'pending';
  if (verdict === 'CE') return 'excused';
  return verdict === 'AC' ? 'accepted' : 'rejected';
}

export function readCompetitor(
  participants: Participants,
  sight: Sight,
  participant: Participant,
): Competitor {
  const { contest, problems } = sight;
  const period = periodOf(contest, participant);
  const entries = submissionsInSight(participants, sight, participant).map((submission) => ({
    id: submission.id,
    judgementId: submission.judgementId,
    problem: problems.findIndex(({ id }) => id === submission.problemId),
    timeMs: submission.createdAt - period.startsAt,
    outcome: outcomeOf(submission.verdict),
    score: submission.score ?? 0,
    groupScores: submission.groupScores,
    earlierVersion: submission.earlierVersion,
    daysLate: daysLate(contest, period, submission.createdAt),
  }));
  return { name: participant.name, entries };
}

/** Someone who joins a team after the deadline earns nothing that it submitted before. */
export function shareOf(contest: Contest, team: Competitor, { joinedAt }: Member): Competitor {
  if (joinedAt < contest.endsAt) return team;
  return { ...team, entries: team.entries.filter(({ timeMs }) => contest.startsAt + timeMs >= joinedAt) };
}

/** All that a sight's standings depend on, apart from the participants. When it changes, no cached row holds. */
export function basisOf(sight: Sight): string {
  const { contest, problems, withheldFrom, until } = sight;
  return JSON.stringify([
    scoringOf(sight),
    periodOf(contest),
    contest.timeZone,
    contest.exam?.minutes ?? contest.exam !== null,
    contest.teamSize,
    problems,
    withheldFrom,
    until,
  ]);
}
