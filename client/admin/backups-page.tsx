import type { UpkeepStatus } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { Facts } from '../ui/facts.tsx';
import { Field, Form, type Options, SelectField } from '../ui/form.tsx';
import type { Values } from '../ui/form-dialog.tsx';
import { counted, formatBytes, formatInstant } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { Loaded, Notice, Spinner } from '../ui/states.tsx';
import { useSettings, useSettingsChange } from './settings-query.ts';

const POLL_MS = 2000;
const PERIODS: Record<number, string> = {
  0: 'Never',
  1: 'Every hour',
  6: 'Every 6 hours',
  24: 'Every day',
  168: 'Every week',
};

function LastBackup({ backups, nextBackupAt, folder, isBackingUp, trouble }: UpkeepStatus) {
  const make = useSettingsChange(() => api.post('/admin/backups'));
  const [last] = backups;
  const bytes = backups.reduce((sum, backup) => sum + backup.bytes, 0);
  return (
    <section className="card padded stack audit-entry">
      {trouble && (
        <Notice tone="bad">
          {formatInstant(trouble.at)}: {trouble.message}
        </Notice>
      )}
      {make.error && <Notice tone="bad">{make.error.message}</Notice>}
      <Facts
        facts={[
          [
            'Last backup',
            last
              ? `${formatInstant(last.createdAt)}, ${formatBytes(last.bytes)}, as ${last.name}`
              : 'None yet',
          ],
          ['Next', nextBackupAt ? formatInstant(nextBackupAt) : 'None is planned'],
          ['Kept', `${counted(backups.length, 'backup')}, ${formatBytes(bytes)} in all`],
          ['Folder', folder],
        ]}
      />
      <p className="muted">
        A backup holds every test, password hash and provider secret. Copy the folder to another machine, or
        choose one on another disk with <code>--backup-folder</code>.
      </p>
      <div>
        <button type="button" className="button" disabled={isBackingUp} onClick={() => make.mutate()}>
          {isBackingUp && <Spinner />} {isBackingUp ? 'Backing up' : 'Back up now'}
        </button>
      </div>
    </section>
  );
}

function Schedule({ plan: { everyHours, keep } }: UpkeepStatus) {
  const save = useSettingsChange((values: Values) =>
    api.put('/admin/backups', { everyHours: Number(values.everyHours), keep: Number(values.keep) }),
  );
  const periods: Options = Object.entries({ [everyHours]: `Every ${everyHours} hours`, ...PERIODS });
  return (
    <section className="card padded stack">
      <h2>Schedule</h2>
      <Form
        error={save.error}
        fields={['keep']}
        onEdit={save.reset}
        onSubmit={(values) => save.mutate(values)}
      >
        <div className="columns">
          <SelectField label="Back up" name="everyHours" options={periods} defaultValue={everyHours} />
          <Field
            label="Keep"
            name="keep"
            type="number"
            min={1}
            defaultValue={keep}
            help="The oldest goes once a new one is whole."
            required
          />
        </div>
        <div>
          <button type="submit" className="button primary" disabled={save.isPending}>
            Save
          </button>
        </div>
        {save.isSuccess && <Notice tone="good">Saved.</Notice>}
      </Form>
    </section>
  );
}

function Sweep({ sweep }: UpkeepStatus) {
  const run = useSettingsChange(() => api.post('/admin/sweep'));
  return (
    <section className="card padded stack">
      <h2>Clearing away</h2>
      <p className="muted">
        Every hour, the server removes files that nothing refers to, problems' old saves, expired sessions and
        what a failed backup has left.
      </p>
      {run.error && <Notice tone="bad">{run.error.message}</Notice>}
      {sweep && (
        <p role="status">
          {formatInstant(sweep.at)}: {counted(sweep.files, 'file')} ({formatBytes(sweep.bytes)}) and{' '}
          {counted(sweep.rows, 'record')}.
        </p>
      )}
      <div>
        <button type="button" className="button" disabled={run.isPending} onClick={() => run.mutate()}>
          {run.isPending && <Spinner />} Clear away now
        </button>
      </div>
    </section>
  );
}

export function BackupsPage() {
  const status = useSettings<UpkeepStatus>('/admin/upkeep', POLL_MS);
  return (
    <Page title="Backups">
      <Loaded query={status}>
        {(data) => (
          <>
            <LastBackup {...data} />
            <Schedule {...data} />
            <Sweep {...data} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
