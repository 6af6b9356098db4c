import type { Logger } from 'pino';
import type { Viewer } from '../../platform/http/access.ts';
import { MINUTE_MS } from '../../platform/instant.ts';
import type { ContestChanges } from '../changes.ts';
import type { Contest } from '../contest.ts';
import type { Contests } from '../contests.ts';
import type { Sight } from '../field.ts';
import { wholeMinutes } from '../formats/format.ts';
import type { HandGrades } from '../hand-grades.ts';
import type { Participants } from '../participants.ts';
import type { ContestPolicy } from '../policy.ts';
import { isWithin, periodOf, withheldFrom } from '../schedule.ts';

export interface BoardNeeds {
  log: Logger;
  contests: Contests;
  participants: Participants;
  contestPolicy: ContestPolicy;
  contestChanges: ContestChanges;
  handGrades: HandGrades;
}

/** `frozen` stays so after the thaw, for the resolver. A number is the id of the virtual participant who looks. */
export type View = 'public' | 'unfrozen' | 'frozen' | number;

/** Refuses a viewer who may not have the view that they ask for. */
export function chooseView(
  { contestPolicy }: BoardNeeds,
  viewer: Viewer,
  contestId: number,
  asked: View,
): View {
  if (asked !== 'public') {
    contestPolicy.openAsStaff(viewer, contestId);
    return asked;
  }
  const own = contestPolicy.participantOf(viewer, contestPolicy.openScoreboard(viewer, contestId));
  return own && own.virtualStartsAt !== null ? own.id : 'public';
}

export function sightOf({ contestPolicy, participants }: BoardNeeds, contest: Contest, view: View): Sight {
  const problems = contestPolicy.problemsOf(contest, view === 'unfrozen');
  if (view === 'unfrozen') return { contest, problems, withheldFrom: null };
  if (view === 'frozen') return { contest, problems, withheldFrom: contest.freezesAt };
  const now = Date.now();
  const period = view === 'public' ? undefined : periodOf(contest, participants.find(view));
  if (!period || !isWithin(period, now)) return { contest, problems, withheldFrom: withheldFrom(contest) };
  const until = contest.startsAt + wholeMinutes(now - period.startsAt) * MINUTE_MS;
  return { contest, problems, withheldFrom: contest.freezesAt, until };
}
