import { Users } from 'lucide-react';
import { useState } from 'react';
import type { ParticipantView, Student } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { useClassQuery } from '../classes/queries.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { counted, formatInstant } from '../ui/format.ts';
import { SearchBox } from '../ui/search-box.tsx';
import { Empty, Loaded, Notice } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { formatDuration } from './clock.tsx';
import { DurationFields, readMinutes } from './duration-fields.tsx';
import { useContest, useContestChange, useParticipants } from './queries.ts';

const MAX_SHOWN = 200;

/** Each member as staff know them: in a class, by the name on its roster. */
function useNamedParticipants() {
  const { id, classId } = useContest();
  const query = useParticipants(id);
  const students = useClassQuery<{ items: Student[] }>(`/classes/${classId}/students`, classId !== null);
  const names = new Map(students.data?.items.map(({ username, name }) => [username, name]));
  const named = (username: string) =>
    names.has(username) ? `${names.get(username)} (${username})` : username;
  const data = query.data?.map((row) => ({
    ...row,
    name: row.members.includes(row.name) ? named(row.name) : row.name,
    members: row.members.map(named),
  }));
  return { data, error: query.error, refetch: query.refetch };
}

function ExtraTimeDialog({ participant, onClose }: { participant: ParticipantView; onClose(): void }) {
  const { id, endsAt } = useContest();
  const path = `/contests/${id}/participants/${participant.id}`;
  const saving = useContestChange((values: Values) =>
    api.patch(path, { extraMinutes: readMinutes(values, 'extraMinutes') }),
  );
  return (
    <FormDialog
      title={`Extra time for ${participant.name}`}
      action="Save"
      fields={['extraMinutes']}
      change={saving}
      onClose={onClose}
    >
      <DurationFields
        label="Extra time"
        name="extraMinutes"
        min={0}
        initialMinutes={participant.extraMinutes}
      />
      <p className="small muted">
        In all, after {formatInstant(endsAt)}. What they have already submitted in that time comes to count.
      </p>
    </FormDialog>
  );
}

function ParticipantTable({ participants }: { participants: ParticipantView[] }) {
  const { id, teamSize } = useContest();
  const [extending, setExtending] = useState<ParticipantView>();
  const toggling = useContestChange((row: ParticipantView) =>
    api.patch(`/contests/${id}/participants/${row.id}`, { disqualified: !row.disqualified }),
  );
  const columns: Column<ParticipantView>[] = [
    {
      title: 'Name',
      className: 'participant-name',
      cell: ({ name, members, virtual, disqualified }) => (
        <>
          <div className="row">
            {name}
            {virtual && <span className="tag">virtual</span>}
            {disqualified && <span className="small bad">Disqualified</span>}
          </div>
          {teamSize > 1 && <p className="small muted">{members.join(', ')}</p>}
        </>
      ),
    },
    {
      title: 'Extra time',
      className: 'number',
      cell: (row) => (
        <button type="button" className="button compact" onClick={() => setExtending(row)}>
          {row.extraMinutes > 0 ? formatDuration(row.extraMinutes) : 'Give'}
          <span className="visually-hidden"> extra time for {row.name}</span>
        </button>
      ),
    },
    {
      title: 'Disqualify',
      hideTitle: true,
      className: 'number',
      cell: (row) => (
        <ConfirmButton
          className={row.disqualified ? 'button compact' : 'button compact danger'}
          action={row.disqualified ? 'Reinstate' : 'Disqualify'}
          question={`${row.disqualified ? 'Reinstate' : 'Disqualify'} ${row.name}?`}
          consequence="The disqualified are left off the scoreboard and the grades, and cannot submit. Their submissions are kept."
          onConfirm={() => toggling.mutate(row)}
        />
      ),
    },
  ];
  return (
    <>
      {toggling.error && <Notice tone="bad">{toggling.error.message}</Notice>}
      <Table label="Participants" rows={participants} columns={columns} keyOf={(row) => row.id} />
      {extending && <ExtraTimeDialog participant={extending} onClose={() => setExtending(undefined)} />}
    </>
  );
}

export function ParticipantsPage() {
  const [search] = useSearchParam('search');
  const wanted = search.trim().toLowerCase();
  return (
    <Loaded query={useNamedParticipants()}>
      {(all) => {
        const found = all.filter(({ name, members }) =>
          [name, ...members].join(' ').toLowerCase().includes(wanted),
        );
        return (
          <>
            <div className="row">
              <SearchBox name="search" label="Search the participants" placeholder="Search by name" />
              <span className="muted push">
                {found.length > MAX_SHOWN && `The first ${MAX_SHOWN} of `}
                {counted(found.length, 'participant')}
              </span>
            </div>
            <div className="card">
              {found.length > 0 ? (
                <ParticipantTable participants={found.slice(0, MAX_SHOWN)} />
              ) : (
                <Empty
                  icon={Users}
                  title={all.length > 0 ? 'No participant matches' : 'Nobody has joined yet'}
                />
              )}
            </div>
          </>
        );
      }}
    </Loaded>
  );
}
