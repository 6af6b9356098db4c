import { ClockPlus, Copy, Presentation } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { formatInstant } from '../ui/format.ts';
import { Notice } from '../ui/states.tsx';
import { DurationFields, readMinutes } from './duration-fields.tsx';
import { type Contest, nounOf, useContestChange } from './queries.ts';
import { ShownCode } from './shown-code.tsx';

function ExtendDialog({ contest, onClose }: { contest: Contest; onClose(): void }) {
  const isHomework = contest.format === 'homework';
  const extending = useContestChange((values: Values) =>
    api.post(`/contests/${contest.id}/extend`, { minutes: readMinutes(values, 'minutes') }),
  );
  return (
    <FormDialog
      title={isHomework ? 'Extend the deadline' : `Extend the ${nounOf(contest)}`}
      action="Extend"
      fields={['minutes']}
      change={extending}
      onClose={onClose}
    >
      <DurationFields label="Extra time" name="minutes" min={1} initialMinutes={isHomework ? 1440 : 15} />
      <p className="small muted">
        For everyone, added to {formatInstant(contest.endsAt)}.{' '}
        {contest.isFrozen && 'The freeze stays in force.'}
      </p>
    </FormDialog>
  );
}

export function ThawButton({ contestId }: { contestId: number }) {
  const thawing = useContestChange(() => api.post(`/contests/${contestId}/thaw`));
  return (
    <>
      <ConfirmButton
        className="button primary"
        action="Unfreeze"
        question="Show the final standings to everyone?"
        consequence="Every frozen verdict becomes public, so run the resolver first."
        onConfirm={() => thawing.mutate()}
      />
      {thawing.error && <Notice tone="bad">{thawing.error.message}</Notice>}
    </>
  );
}

export function StaffActions({ contest }: { contest: Contest }) {
  const { id, joinCode, phase, freezesAt, isFrozen } = contest;
  const [isExtending, setExtending] = useState(false);
  return (
    <section className="card padded row" aria-label={`Running the ${nounOf(contest)}`}>
      {joinCode ? (
        <ShownCode what="Join code" code={joinCode} />
      ) : (
        <p>You are on this {nounOf(contest)}'s staff.</p>
      )}
      <div className="row push">
        <Link className="button" to={`/contests/new?clone=${id}`}>
          <Copy /> Clone
        </Link>
        <button type="button" className="button" onClick={() => setExtending(true)}>
          <ClockPlus /> Extend
        </button>
        {phase === 'ended' && freezesAt && (
          <Link className="button" to={`/contests/${id}/resolver`}>
            <Presentation /> Resolver
          </Link>
        )}
        {phase === 'ended' && isFrozen && <ThawButton contestId={id} />}
      </div>
      {isExtending && <ExtendDialog contest={contest} onClose={() => setExtending(false)} />}
    </section>
  );
}
