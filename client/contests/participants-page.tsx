import { useQuery } from '@tanstack/react-query';
import { Users } from 'lucide-react';
import { useState } from 'react';
import type { ParticipantView } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { Field } from '../ui/form.tsx';
import { counted } from '../ui/format.ts';
import { SearchBox } from '../ui/search-box.tsx';
import { Empty, Loaded, Notice } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { FormDialog, type Values } from './form-dialog.tsx';
import { useContest, useContestChange } from './queries.ts';

const MAX_SHOWN = 200;

export function useParticipants(contestId: number, enabled = true) {
  return useQuery({
    queryKey: ['participants', contestId],
    queryFn: async () =>
      (await api.get<{ items: ParticipantView[] }>(`/contests/${contestId}/participants`)).items,
    enabled,
  });
}

function ExtraTimeDialog({ participant, onClose }: { participant: ParticipantView; onClose(): void }) {
  const path = `/contests/${useContest().id}/participants/${participant.id}`;
  const saving = useContestChange(({ extraMinutes }: Values) =>
    api.patch(path, { extraMinutes: Number(extraMinutes) }),
  );
  return (
    <FormDialog
      title={`Extra time for ${participant.name}`}
      action="Save"
      fields={['extraMinutes']}
      change={saving}
      onClose={onClose}
    >
      <Field
        label="Extra minutes"
        name="extraMinutes"
        type="number"
        min={0}
        defaultValue={participant.extraMinutes}
        help="A day is 1440. What they have already submitted in that time comes to count."
        required
      />
    </FormDialog>
  );
}

function ParticipantTable({ participants }: { participants: ParticipantView[] }) {
  const { id, teamSize } = useContest();
  const [extending, setExtending] = useState<ParticipantView>();
  const toggling = useContestChange((row: ParticipantView) =>
    api.patch(`/contests/${id}/participants/${row.id}`, { disqualified: !row.disqualified }),
  );
  const columns: (Column<ParticipantView> | false)[] = [
    {
      title: 'Name',
      cell: ({ name, virtual, disqualified }) => (
        <div className="row">
          {name}
          {virtual && <span className="tag">virtual</span>}
          {disqualified && <span className="small bad">Disqualified</span>}
        </div>
      ),
    },
    teamSize > 1 && { title: 'Members', className: 'muted', cell: ({ members }) => members.join(', ') },
    {
      title: 'Extra time',
      className: 'number',
      cell: (row) => (
        <button type="button" className="button compact" onClick={() => setExtending(row)}>
          {row.extraMinutes > 0 ? `${row.extraMinutes} min` : 'Give'}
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
          consequence="The disqualified are left off the scoreboard and cannot submit. Their submissions are kept."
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
    <Loaded query={useParticipants(useContest().id)}>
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
