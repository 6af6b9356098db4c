// Why a submission earns nothing. It follows from the contest's present settings, so it is never stored.

import type { User } from '../platform/http/access.ts';
import type { StoredSubmission } from '../submissions/submissions.ts';
import { type Contest, exclusionOf, nounOf } from './contest.ts';
import type { ContestNeeds } from './needs.ts';
import { isWithin, periodOf } from './schedule.ts';

/** Practice on a problem of a contest that its author was competing in was probably meant for that contest. */
function missedContest(
  { contests, participants }: ContestNeeds,
  submission: StoredSubmission,
): string | null {
  const { userId, problemId, createdAt } = submission;
  const missed = contests
    .enteredBy(userId, problemId, createdAt)
    .find((contest) => isWithin(periodOf(contest, participants.ofUser(contest.id, userId)), createdAt));
  return missed
    ? `It was sent as practice, and not to ${missed.title} (${nounOf(missed)} ${missed.id})`
    : null;
}

export function whyNotCounted(
  needs: ContestNeeds,
  viewer: User,
  submission: StoredSubmission,
): string | null {
  const { contests, participants } = needs;
  const { contestId, participantId, problemId, createdAt } = submission;
  // A problem's owner sees practice, but has no business with its author's contests.
  if (contestId === null) return viewer.id === submission.userId ? missedContest(needs, submission) : null;

  const contest = contests.find(contestId) as Contest;
  const participant = participantId === null ? undefined : participants.find(participantId);
  const { startsAt, closesAt } = periodOf(contest, participant);
  if (contests.heldVersion(contestId, problemId) === undefined)
    return `Its problem has been taken out of the ${nounOf(contest)}`;
  if (createdAt >= closesAt) return 'It arrived after the time was up';
  if (!participant) return 'Its author is not a participant';
  if (createdAt < startsAt) return 'It arrived before the start';
  return participant.disqualified ? `${participant.name} has been ${exclusionOf(contest)}` : null;
}
