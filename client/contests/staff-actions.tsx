import { ClockPlus, Copy, Presentation } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { Field } from '../ui/form.tsx';
import { Notice } from '../ui/states.tsx';
import { FormDialog, type Values } from './form-dialog.tsx';
import { type Contest, useContestChange } from './queries.ts';
import { ShownCode } from './taking-part.tsx';

function ExtendDialog({ contestId, onClose }: { contestId: number; onClose(): void }) {
  const extending = useContestChange(({ minutes }: Values) =>
    api.post(`/contests/${contestId}/extend`, { minutes: Number(minutes) }),
  );
  return (
    <FormDialog
      title="Extend the contest"
      action="Extend"
      fields={['minutes']}
      change={extending}
      onClose={onClose}
    >
      <Field
        label="Minutes"
        name="minutes"
        type="number"
        min={1}
        defaultValue={15}
        help="Everyone gets them. A freeze that has begun stays in force."
        required
      />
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

export function StaffActions({
  contest: { id, joinCode, phase, freezesAt, isFrozen },
}: {
  contest: Contest;
}) {
  const [isExtending, setExtending] = useState(false);
  return (
    <section className="card padded row" aria-label="Running the contest">
      {joinCode ? <ShownCode what="Join code" code={joinCode} /> : <p>You are on this contest's staff.</p>}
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
      {isExtending && <ExtendDialog contestId={id} onClose={() => setExtending(false)} />}
    </section>
  );
}
