import type { User } from '../../accounts/schemas.ts';
import type { Services } from '../../services.ts';
import type { Contest } from '../contests.ts';
import type { Sight } from '../field.ts';
import { MINUTE_MS, wholeMinutes } from '../formats/format.ts';
import { isWithin, periodOf, withheldFrom } from '../schedule.ts';

/** `frozen` stays so after the thaw, for the resolver. A number is the id of the virtual participant who looks. */
export type View = 'public' | 'unfrozen' | 'frozen' | number;

/** Refuses a viewer who may not have the view that they ask for. */
export function chooseView(
  { policy }: Services,
  viewer: User | undefined,
  contestId: number,
  asked: View,
): View {
  if (asked !== 'public') {
    policy.contests.openAsStaff(viewer, contestId);
    return asked;
  }
  const own = policy.contests.participantOf(viewer, policy.contests.openScoreboard(viewer, contestId));
  return own && own.virtualStartsAt !== null ? own.id : 'public';
}

export function sightOf({ policy, participants }: Services, contest: Contest, view: View): Sight {
  const problems = policy.contests.problemsOf(contest, view === 'unfrozen');
  if (view === 'unfrozen') return { contest, problems, withheldFrom: null };
  if (view === 'frozen') return { contest, problems, withheldFrom: contest.freezesAt };
  const now = Date.now();
  const period = view === 'public' ? undefined : periodOf(contest, participants.find(view));
  if (!period || !isWithin(period, now)) return { contest, problems, withheldFrom: withheldFrom(contest) };
  const until = contest.startsAt + wholeMinutes(now - period.startsAt) * MINUTE_MS;
  return { contest, problems, withheldFrom: contest.freezesAt, until };
}
