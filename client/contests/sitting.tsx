import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { formatInstant } from '../ui/format.ts';
import { Notice } from '../ui/states.tsx';
import { formatDuration, serverNow } from './clock.tsx';
import { type Contest, useContestChange } from './queries.ts';

type Exam = NonNullable<Contest['exam']>;

/** A late starter gets only what is left of the window. */
function minutesOnStarting(contest: Contest, { minutes }: Exam): number {
  const left = Math.ceil((Date.parse(contest.period.endsAt) - serverNow(contest)) / 60_000);
  return Math.min(minutes ?? left, left);
}

function describeSitting(contest: Contest, exam: Exam): string {
  const { phase, period, isCompeting, participant, canReadProblems } = contest;
  if (participant?.disqualified) return 'You have been excluded from this exam.';
  if (phase === 'upcoming') return `The exam opens on ${formatInstant(contest.startsAt)}.`;
  if (exam.awaitsStart)
    return `You have ${formatDuration(minutesOnStarting(contest, exam))} once you start. The exam closes on ${formatInstant(period.endsAt)}.`;
  if (isCompeting) return `Your time ends on ${formatInstant(period.endsAt)}.`;
  if (phase === 'running') return 'Your time is up. The problems stay closed until everybody has finished.';
  return canReadProblems ? 'The exam has ended. What you submit now is practice.' : 'The exam has ended.';
}

/** Where a student stands in an exam, and the way to start their clock. */
export function Sitting({ contest, exam }: { contest: Contest; exam: Exam }) {
  const starting = useContestChange(() => api.post(`/contests/${contest.id}/start`));
  const canStart = exam.awaitsStart && contest.phase === 'running' && exam.outsideAddress === null;
  const closing = exam.closesSite ? ' The rest of the site is closed to you until then.' : '';
  return (
    <section className="card padded stack" aria-label="Your exam">
      <div className="row">
        <p>{describeSitting(contest, exam)}</p>
        {canStart && (
          <ConfirmButton
            className="button primary push"
            action="Start the exam"
            question="Start your clock now?"
            consequence={`It runs out in ${formatDuration(minutesOnStarting(contest, exam))}, and cannot be paused.${closing}`}
            onConfirm={() => starting.mutate()}
          />
        )}
      </div>
      {exam.outsideAddress !== null && (
        <Notice tone="warn">
          This exam can be sat only in its room. Your address, {exam.outsideAddress}, is not one of the
          room's.
        </Notice>
      )}
      {starting.error && <Notice tone="bad">{starting.error.message}</Notice>}
    </section>
  );
}
