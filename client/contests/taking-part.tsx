import { useState } from 'react';
import { Link } from 'react-router';
import { useSession, useSignInPath } from '../accounts/session.ts';
import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { formatInstant } from '../ui/format.ts';
import { Notice } from '../ui/states.tsx';
import { formatDuration } from './clock.tsx';
import { JoinByCodeDialog, StartTeamDialog } from './join-dialogs.tsx';
import { type Contest, nounOf, useContestChange } from './queries.ts';
import { ShownCode } from './shown-code.tsx';

function describeHomework({
  participant,
  canJoin,
  canReadProblems,
  phase,
  isCompeting,
  period,
}: Contest): string {
  if (participant?.disqualified) return 'Your work on this assignment is not counted. Ask your instructor.';
  if (canJoin) return 'Join to hand in your work.';
  if (phase === 'upcoming') return `This assignment opens on ${formatInstant(period.startsAt)}.`;
  if (!canReadProblems) return 'This assignment has closed, and so have its problems.';
  if (!isCompeting) return 'This assignment has closed. What you submit now is practice, and is not graded.';
  const { extraMinutes = 0, members = [] } = participant ?? {};
  const extension = extraMinutes > 0 ? `, with your extension of ${formatDuration(extraMinutes)}` : '';
  const team = members.length > 1 ? ` You work as a team: ${members.join(', ')}.` : '';
  return `Submit your solutions by ${formatInstant(period.endsAt)}${extension}.${team}`;
}

function describeStanding({
  participant,
  canJoin,
  canSitVirtually,
  canReadProblems,
  teamSize,
  isCompeting,
  phase,
}: Contest): string {
  if (participant?.disqualified) return 'You have been disqualified from this contest.';
  if (participant?.virtual && isCompeting)
    return 'You are taking part virtually. The scoreboard replays the original field.';
  if (canSitVirtually)
    return 'The contest has ended. You can practise its problems, or sit it against the clock.';
  if (canJoin)
    return teamSize > 1 ? `Teams have up to ${teamSize} members.` : 'Join to submit and be ranked.';
  if (!canReadProblems && phase !== 'upcoming') return 'The contest has ended, and its problems are closed.';
  if (!participant || phase === 'ended') return 'The contest has ended. What you submit now is practice.';
  if (phase === 'running' && !isCompeting) return 'Your time is up. What you submit now is practice.';
  const team = teamSize > 1 ? ` as ${participant.name} (${participant.members.join(', ')})` : '';
  const extra =
    participant.extraMinutes > 0 ? `, with ${formatDuration(participant.extraMinutes)} of extra time` : '';
  return `You are taking part${team}${extra}.`;
}

/** Where the viewer stands in a contest, and the ways in and out. */
export function TakingPart({ contest }: { contest: Contest }) {
  const { id, participant, canJoin, canSitVirtually, teamSize } = contest;
  const user = useSession().data;
  const signInPath = useSignInPath();
  const [dialog, setDialog] = useState<'team' | 'code'>();
  const close = () => setDialog(undefined);
  const change = useContestChange((action: string) => api.post(`/contests/${id}/${action}`, {}));
  const isAlone = participant?.canLeave && participant.members.length === 1;
  const join = () => (teamSize > 1 ? setDialog('team') : change.mutate('join'));
  return (
    <section className="card padded stack" aria-label="Taking part">
      <div className="row">
        <p>{contest.format === 'homework' ? describeHomework(contest) : describeStanding(contest)}</p>
        <div className="row push">
          {participant?.teamCode && <ShownCode what="Team code" code={participant.teamCode} />}
          {!user && (canJoin || canSitVirtually) && (
            <Link className="button primary" to={signInPath}>
              Sign in to take part
            </Link>
          )}
          {user && (canJoin || isAlone) && teamSize > 1 && (
            <button type="button" className="button" onClick={() => setDialog('code')}>
              Join a team
            </button>
          )}
          {user && canJoin && (
            <button type="button" className="button primary" disabled={change.isPending} onClick={join}>
              {teamSize > 1 ? 'Start a team' : `Join the ${nounOf(contest)}`}
            </button>
          )}
          {user && canSitVirtually && (
            <ConfirmButton
              className="button primary"
              action="Take part virtually"
              question="Start your clock now?"
              consequence="You get the contest's full length, once, and cannot pause it."
              onConfirm={() => change.mutate('virtual')}
            />
          )}
          {participant?.canLeave && (
            <ConfirmButton
              className="button quiet"
              action="Leave"
              question={`Leave the ${nounOf(contest)}?`}
              consequence={`You can join again${contest.access === 'code' ? ', with a code,' : ''} until it ends.`}
              onConfirm={() => change.mutate('leave')}
            />
          )}
        </div>
      </div>
      {change.error && <Notice tone="bad">{change.error.message}</Notice>}
      {dialog === 'team' && <StartTeamDialog contestId={id} onClose={close} />}
      {dialog === 'code' && <JoinByCodeDialog onClose={close} />}
    </section>
  );
}
