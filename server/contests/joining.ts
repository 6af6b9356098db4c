import type { User, Viewer } from '../platform/http/access.ts';
import { HttpError, invalidField } from '../platform/http/http-error.ts';
import { tidyCode } from './codes.ts';
import type { Contest, Participant } from './contest.ts';
import type { ContestNeeds } from './needs.ts';
import { isFrozen, isJoinable, phaseOf } from './schedule.ts';

const STAFF_REFUSAL = "A contest's staff see every verdict, so they cannot take part";

function refuse(reason: string | undefined): void {
  if (reason) throw new HttpError(409, 'cannot-take-part', reason);
}

export function hasSubmitted({ submissions }: ContestNeeds, { id }: Participant): boolean {
  return submissions.list({ participantId: id }, 1).length > 0;
}

export function whyNotJoin(
  { contestPolicy }: ContestNeeds,
  viewer: Viewer,
  contest: Contest,
): string | undefined {
  if (contestPolicy.isStaffOf(viewer, contest)) return STAFF_REFUSAL;
  return isJoinable(contest) ? undefined : 'The contest has ended';
}

function hasReservedProblem(
  { contests, catalogue, problemAccess }: ContestNeeds,
  user: User,
  contest: Contest,
) {
  return contests
    .problemsOf(contest.id)
    .some(({ id }) => problemAccess.isReservedFor(user, catalogue.byId(id)));
}

export function whyNotVirtual(needs: ContestNeeds, viewer: Viewer, contest: Contest): string | undefined {
  const policy = needs.contestPolicy;
  if (policy.isStaffOf(viewer, contest)) return STAFF_REFUSAL;
  if (contest.exam) return 'An exam cannot be sat virtually';
  if (contest.format === 'homework') return 'Homework cannot be sat virtually';
  if (phaseOf(contest) !== 'ended' || isFrozen(contest)) return 'The final standings are not out yet';
  if (!policy.mayReadProblems(viewer, contest)) return 'Its problems are closed';
  if (viewer && hasReservedProblem(needs, viewer, contest))
    return 'Some of its problems are set aside for now';
  const own = policy.participantOf(viewer, contest);
  const hasSat = own && (own.virtualStartsAt !== null || hasSubmitted(needs, own));
  return hasSat ? 'You have already taken part' : undefined;
}

/** Joining twice changes nothing. */
export function join(needs: ContestNeeds, user: User, contest: Contest, teamName: string | undefined): void {
  const { participants } = needs;
  if (participants.ofUser(contest.id, user.id)) return;
  refuse(whyNotJoin(needs, user, contest));
  const name = (contest.teamSize > 1 && teamName) || user.username;
  if (contest.teamSize > 1 && participants.isNameTaken(contest.id, name))
    throw invalidField('teamName', `${name} is taken`);
  participants.add(contest.id, user.id, name);
}

export function leave(needs: ContestNeeds, user: User, contest: Contest): void {
  const own = needs.participants.ofUser(contest.id, user.id);
  if (!own) return;
  if (!isJoinable(contest)) refuse('The contest has ended');
  if (own.disqualified) refuse('You have been disqualified from this contest');
  if (contest.exam && phaseOf(contest) !== 'upcoming') refuse('You cannot leave an exam that has opened');
  if (hasSubmitted(needs, own)) refuse(`You cannot leave ${own.name}, because it has made submissions`);
  needs.participants.removeMember(own, user.id);
}

function joinTeam(needs: ContestNeeds, user: User, contest: Contest, team: Participant): void {
  const { db, participants, audiences, contestPolicy } = needs;
  if (contestPolicy.isMemberOf(user, team.id)) return;
  refuse(whyNotJoin(needs, user, contest));
  if (participants.membersOf(team.id).length >= contest.teamSize)
    throw invalidField('code', 'is for a team that is full');
  db.transaction(() => {
    leave(needs, user, contest);
    participants.addMember(team, user.id, Date.now());
  });
  audiences.tell(contest.id, 'contest', contestPolicy.isAmong(team.id));
}

/** The code is a contest's or a team's. Returns the contest's id. */
export function joinWithCode(
  needs: ContestNeeds,
  user: User,
  typed: string,
  teamName: string | undefined,
): number {
  const { contests, participants, contestPolicy } = needs;
  const code = tidyCode(typed);
  const team = participants.withCode(code);
  const contest = team ? contests.find(team.contestId) : contests.withCode(code);
  if (!contest || (contest.access === 'class' && !contestPolicy.maySee(user, contest)))
    throw invalidField('code', 'belongs to no contest or team that you can join');
  if (team) joinTeam(needs, user, contest, team);
  else join(needs, user, contest, teamName);
  return contest.id;
}

export function sitVirtually(needs: ContestNeeds, user: User, contest: Contest): void {
  refuse(whyNotVirtual(needs, user, contest));
  needs.participants.add(contest.id, user.id, user.username, Date.now());
}
