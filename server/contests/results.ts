// What each person has earned on each problem, for grades. Results know no freeze.

import type { ContestProblem, Participant } from './contest.ts';
import { isRanked, readCompetitor, type Sight, scoringOf, shareOf } from './field.ts';
import type { Entry } from './formats/format.ts';
import type { Participants } from './participants.ts';
import { type Competitor, scoreCompetitor } from './standings.ts';

export interface ProblemResult {
  /** In ICPC a solve is worth the problem's full score. */
  score: number;
  /** The one that counts, or else the latest. Null if there is none. */
  submissionId: number | null;
  attempts: number;
  late: boolean;
  /** Whether it has been got right, even if too late for full marks. */
  isSolved: boolean;
  failures: number;
  /** The latest submission that failed, while it is not solved. */
  lastFailure: { submissionId: number; judgementId: number } | undefined;
}

/** By user id, and then in the order of the problems. A team's result goes to each member. */
export type ResultsByUser = Map<number, ProblemResult[]>;

const hasFailed = ({ outcome }: Entry) => outcome === 'rejected' || outcome === 'excused';

function resultsOf(sight: Sight, competitor: Competitor): ProblemResult[] {
  const byProblem = Map.groupBy(competitor.entries, ({ problem }) => problem);
  const { cells } = scoreCompetitor(scoringOf(sight), competitor);
  return cells.map(({ score, best, late, solved }, index) => {
    const { maxScore } = sight.problems[index] as ContestProblem;
    const entries = byProblem.get(index) ?? [];
    const failures = entries.filter(hasFailed);
    const isSolved = solved || entries.some((entry) => entry.outcome === 'accepted');
    const last = isSolved ? undefined : failures.at(-1);
    return {
      score: sight.contest.format === 'icpc' ? score * maxScore : score,
      submissionId: (best ?? entries.at(-1))?.id ?? null,
      attempts: entries.length,
      late,
      isSolved,
      failures: failures.length,
      lastFailure: last?.judgementId ? { submissionId: last.id, judgementId: last.judgementId } : undefined,
    };
  });
}

/** Empty for the disqualified and for virtual participants. */
export function resultsOfMembers(
  participants: Participants,
  sight: Sight,
  participant?: Participant,
): ResultsByUser {
  if (!participant || !isRanked(participant)) return new Map();
  const team = readCompetitor(participants, sight, participant);
  const members = participants.membersOf(participant.id);
  return new Map(
    members.map((member) => [member.id, resultsOf(sight, shareOf(sight.contest, team, member))]),
  );
}

export type Earned = Pick<ProblemResult, 'score' | 'submissionId' | 'attempts' | 'late'>;

/** By user id and then slug, read afresh. */
export function earnedByUser(participants: Participants, sight: Sight): Map<number, Map<string, Earned>> {
  const bySlug = (results: ProblemResult[]) =>
    new Map(
      sight.problems.map(({ slug }, index) => {
        const { score, submissionId, attempts, late } = results[index] as ProblemResult;
        return [slug, { score, submissionId, attempts, late }];
      }),
    );
  const everyone = participants
    .list(sight.contest.id)
    .flatMap((each) => [...resultsOfMembers(participants, sight, each)]);
  return new Map(everyone.map(([userId, results]) => [userId, bySlug(results)]));
}
