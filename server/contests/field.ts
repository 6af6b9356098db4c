// From stored submissions to what a format scores. Every view of the standings hides verdicts here and nowhere else.
import type { Verdict } from '../../judge/verdict.ts';
import type { Contest, ContestProblem } from './contests.ts';
import type { Entry } from './formats/format.ts';
import type { ContestSubmission, Participant, Participants } from './participants.ts';
import { isWithin, periodOf } from './schedule.ts';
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
  return { format, penaltyMinutes, latePenaltyPercent, maxScores: problems.map(({ maxScore }) => maxScore) };
}

const UNJUDGED = { judgementId: null, verdict: null, score: null, groupScores: null };

/** The participant's submissions that count, in order of arrival. */
export function submissionsInSight(
  participants: Participants,
  { contest, problems, withheldFrom, until = Number.POSITIVE_INFINITY }: Sight,
  participant: Participant,
): ContestSubmission[] {
  const period = periodOf(contest, participant);
  return participants
    .submissionsOf(participant.id)
    .filter(({ createdAt }) => isWithin(period, createdAt) && createdAt < until)
    .filter(({ problemId }) => problems.some(({ id }) => id === problemId))
    .map((found) =>
      withheldFrom !== null && found.createdAt >= withheldFrom ? { ...found, ...UNJUDGED } : found,
    );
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
  const { startsAt, endsAt } = periodOf(sight.contest, participant);
  const entries = submissionsInSight(participants, sight, participant).map((submission) => ({
    id: submission.id,
    problem: sight.problems.findIndex(({ id }) => id === submission.problemId),
    timeMs: submission.createdAt - startsAt,
    outcome: outcomeOf(submission.verdict),
    score: submission.score ?? 0,
    groupScores: submission.groupScores === null ? undefined : JSON.parse(submission.groupScores),
  }));
  return { name: participant.name, deadlineMs: endsAt - startsAt, entries };
}

/** All that a sight's standings depend on, apart from the participants. When it changes, no cached row holds. */
export function basisOf(sight: Sight): string {
  const { contest, problems, withheldFrom, until } = sight;
  return JSON.stringify([scoringOf(sight), periodOf(contest), problems, withheldFrom, until]);
}
