import { Link } from 'react-router';
import type { ClassSummary, RosterOutcome } from '../../server/api-types.ts';
import { LeaveGuard } from '../ui/leave-guard.tsx';
import { Notice } from '../ui/states.tsx';
import { CredentialSlips, PrintButton } from './credential-slips.tsx';
import { PasswordsDownload } from './passwords-download.tsx';
import { summariseRows } from './roster-rows.tsx';

export function ImportOutcome({
  target,
  rows,
  credentials,
  credentialsCsv,
}: RosterOutcome & { target: ClassSummary }) {
  const hasSlips = credentials.length > 0;
  return (
    <>
      <Notice tone="good">The roster is imported: {summariseRows(rows)}.</Notice>
      {hasSlips && (
        <Notice tone="warn">These passwords are shown only this once. Print them, or download them.</Notice>
      )}
      <div className="row">
        {hasSlips && <PrintButton count={credentials.length} />}
        {hasSlips && <PasswordsDownload credentialsCsv={credentialsCsv} />}
        <Link className="button" to={`/classes/${target.id}/students`}>
          Go to the students
        </Link>
      </div>
      {hasSlips && <CredentialSlips slips={credentials} heading={target.name} />}
      {hasSlips && (
        <LeaveGuard
          question="Have you printed the slips?"
          consequence="The passwords cannot be shown again, only reset one by one."
          action="Leave this page"
        />
      )}
    </>
  );
}
