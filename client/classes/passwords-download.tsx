import { Download } from 'lucide-react';
import type { RosterOutcome } from '../../server/api-types.ts';

/** The passwords are in no file on the server, so the download is made from the import's reply. */
export function PasswordsDownload({ credentialsCsv }: Pick<RosterOutcome, 'credentialsCsv'>) {
  const address = `data:text/csv;charset=utf-8,${encodeURIComponent(credentialsCsv)}`;
  return (
    <a className="button" href={address} download="passwords.csv">
      <Download /> Download as CSV
    </a>
  );
}
