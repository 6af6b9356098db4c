import { useEffect } from 'react';
import { Link, useBlocker } from 'react-router';
import type { ClassSummary, RosterOutcome } from '../../server/api-types.ts';
import { Dialog, DialogButtons } from '../ui/dialog.tsx';
import { Notice } from '../ui/states.tsx';
import { CredentialSlips, PrintButton } from './credential-slips.tsx';
import { summariseRows } from './roster-rows.tsx';

function AskBeforeLeaving() {
  const blocker = useBlocker(true);
  useEffect(() => {
    const ask = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, []);
  if (blocker.state !== 'blocked') return null;
  return (
    <Dialog title="Have you printed the slips?" onClose={blocker.reset}>
      <p className="muted">The passwords cannot be shown again, only reset one by one.</p>
      <DialogButtons onCancel={blocker.reset}>
        <button type="button" className="button primary" onClick={blocker.proceed}>
          Leave this page
        </button>
      </DialogButtons>
    </Dialog>
  );
}

export function ImportOutcome({ target, rows, credentials }: RosterOutcome & { target: ClassSummary }) {
  const hasSlips = credentials.length > 0;
  return (
    <>
      <Notice tone="good">The roster is imported: {summariseRows(rows)}.</Notice>
      {hasSlips && (
        <Notice tone="warn">
          These passwords are shown only this once. Print them, or save them as a PDF.
        </Notice>
      )}
      <div className="row">
        {hasSlips && <PrintButton count={credentials.length} />}
        <Link className="button" to={`/classes/${target.id}/students`}>
          Go to the students
        </Link>
      </div>
      {hasSlips && <CredentialSlips slips={credentials} heading={target.name} />}
      {hasSlips && <AskBeforeLeaving />}
    </>
  );
}
