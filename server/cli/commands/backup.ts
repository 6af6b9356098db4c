import { counted } from '../../../judge/verify/report.ts';
import { backUp } from '../../backup/backup.ts';
import { restore } from '../../backup/restore.ts';
import type { Inventory } from '../../backup/snapshot.ts';

function summarise({ users, submissions, hashes }: Inventory): string {
  return `${counted(users, 'user')}, ${counted(submissions, 'submission')} and ${counted(hashes.length, 'file')}`;
}

export async function backupCommand(given: string | undefined, { data }: { data: string }): Promise<void> {
  const archive = given ?? `powjudge-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}Z.zip`;
  console.log(`Wrote ${summarise(await backUp(data, archive))} to ${archive}.`);
}

export async function restoreCommand(
  backup: string,
  flags: { data: string; replace?: boolean },
): Promise<void> {
  const restored = await restore(backup, flags.data, flags);
  console.log(`Restored ${summarise(restored)} to ${flags.data}.`);
  if (restored.kept) console.log(`The database that was there is now ${restored.kept}.`);
}
