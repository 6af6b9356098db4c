import type { User } from '../../platform/http/access.ts';
import { forbidden, HttpError } from '../../platform/http/http-error.ts';
import type { Contest } from '../contest.ts';
import type { ContestNeeds } from '../needs.ts';
import { isOutsideRoom } from '../room.ts';
import { phaseOf } from '../schedule.ts';

export function requireInRoom(user: User, contest: Contest): void {
  if (isOutsideRoom(user, contest))
    throw forbidden(`This exam is limited to its room, and your address, ${user.address}, is not there`);
}

/** Starting twice changes nothing. */
export function startClock(needs: ContestNeeds, user: User, contest: Contest): void {
  const { participants, contestPolicy, audiences } = needs;
  const refuse = (reason: string) => new HttpError(409, 'cannot-start', reason);
  if (!contest.exam?.minutes) throw refuse('This has one clock for everybody');
  participants.followClass(contest);
  const own = contestPolicy.participantOf(user, contest);
  if (!own) throw refuse('You do not take part in this exam');
  if (own.startedAt !== null) return;
  if (phaseOf(contest) === 'upcoming') throw refuse('The exam has not opened yet');
  if (contestPolicy.ownPhase(user, contest) === 'ended') throw refuse('The exam has closed');
  requireInRoom(user, contest);
  participants.update({ ...own, startedAt: Date.now() });
  audiences.tell(contest.id, 'contest', contestPolicy.isAmong(own.id));
}
