import { Upload, UserPlus, Users } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import type { ParticipantView } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { counted, formatInstant } from '../ui/format.ts';
import { SearchBox } from '../ui/search-box.tsx';
import { Empty, Loaded, Notice } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { formatDuration } from './clock.tsx';
import { DurationFields, readMinutes } from './duration-fields.tsx';
import { AddParticipantDialog, AffiliationDialog, MembersDialog, useNaming } from './placing-dialogs.tsx';
import { nounOf, useContest, useContestChange, useParticipants } from './queries.ts';

const MAX_SHOWN = 200;

function ExtraTimeDialog({ participant, onClose }: { participant: ParticipantView; onClose(): void }) {
  const { id, endsAt } = useContest();
  const named = useNaming();
  const path = `/contests/${id}/participants/${participant.id}`;
  const saving = useContestChange((values: Values) =>
    api.patch(path, { extraMinutes: readMinutes(values, 'extraMinutes') }),
  );
  return (
    <FormDialog
      title={`Extra time for ${named(participant.name)}`}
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
  const contest = useContest();
  const { id, teamSize } = contest;
  const isRace = nounOf(contest) === 'contest';
  const [exclude, include] = isRace ? ['Disqualify', 'Reinstate'] : ['Exclude', 'Include again'];
  const named = useNaming();
  const [extending, setExtending] = useState<ParticipantView>();
  const [editing, setEditing] = useState<ParticipantView>();
  const [teamId, setTeamId] = useState<number>();
  const team = participants.find((row) => row.id === teamId);
  const toggling = useContestChange((row: ParticipantView) =>
    api.patch(`/contests/${id}/participants/${row.id}`, { disqualified: !row.disqualified }),
  );
  const columns: (Column<ParticipantView> | false)[] = [
    {
      title: 'Name',
      className: 'participant-name',
      cell: ({
        name,
        members,
        affiliation,
        categories,
        virtual,
        disqualified,
        startedAt,
        allowanceMinutes,
      }) => (
        <>
          <div className="row">
            {members.includes(name) ? named(name) : name}
            {virtual && <span className="tag">virtual</span>}
            {disqualified && <span className="small bad">{isRace ? 'Disqualified' : 'Excluded'}</span>}
            {allowanceMinutes > 0 && (
              <span className="tag">{formatDuration(allowanceMinutes)} by allowance</span>
            )}
            {startedAt && <span className="small muted">Started on {formatInstant(startedAt)}</span>}
          </div>
          {(teamSize > 1 || !members.includes(name)) && (
            <p className="small muted">{members.map(named).join(', ')}</p>
          )}
          <p className="small muted">{[affiliation, ...categories].filter(Boolean).join(' · ')}</p>
        </>
      ),
    },
    isRace && {
      title: 'Edit',
      hideTitle: true,
      className: 'number',
      cell: (row) => (
        <button type="button" className="button compact" onClick={() => setEditing(row)}>
          Edit<span className="visually-hidden"> the affiliation and categories of {row.name}</span>
        </button>
      ),
    },
    teamSize > 1 && {
      title: 'Members',
      hideTitle: true,
      className: 'number',
      cell: (row) =>
        !row.virtual && (
          <button type="button" className="button compact" onClick={() => setTeamId(row.id)}>
            Members<span className="visually-hidden"> of {row.name}</span>
          </button>
        ),
    },
    {
      title: 'Extra time',
      className: 'number',
      cell: (row) => (
        <button type="button" className="button compact" onClick={() => setExtending(row)}>
          {row.extraMinutes > 0 ? formatDuration(row.extraMinutes) : 'Give'}
          <span className="visually-hidden"> extra time for {named(row.name)}</span>
        </button>
      ),
    },
    {
      title: exclude,
      hideTitle: true,
      className: 'number',
      cell: (row) => (
        <ConfirmButton
          className={row.disqualified ? 'button compact' : 'button compact danger'}
          action={row.disqualified ? include : exclude}
          question={`${row.disqualified ? include : exclude} ${named(row.name)}?`}
          consequence={`The ${isRace ? 'disqualified' : 'excluded'} are left off the scoreboard and the grades, and cannot submit. Their submissions are kept.`}
          onConfirm={() => toggling.mutate(row)}
        />
      ),
    },
  ];
  return (
    <>
      {toggling.error && <Notice tone="bad">{toggling.error.message}</Notice>}
      <Table label="Participants" rows={participants} columns={columns} keyOf={(row) => row.id} />
      {team && <MembersDialog team={team} onClose={() => setTeamId(undefined)} />}
      {editing && <AffiliationDialog team={editing} onClose={() => setEditing(undefined)} />}
      {extending && <ExtraTimeDialog participant={extending} onClose={() => setExtending(undefined)} />}
    </>
  );
}

export function ParticipantsPage() {
  const named = useNaming();
  const isRace = nounOf(useContest()) === 'contest';
  const [isAdding, setAdding] = useState(false);
  const [search] = useSearchParam('search');
  const wanted = search.trim().toLowerCase();
  return (
    <Loaded query={useParticipants(useContest().id)}>
      {(all) => {
        const found = all.filter(({ name, members, realNames, affiliation, categories }) =>
          [name, ...realNames, affiliation, ...categories, ...members.map(named)]
            .join(' ')
            .toLowerCase()
            .includes(wanted),
        );
        return (
          <>
            <div className="row">
              <SearchBox name="search" label="Search the participants" placeholder="Search by name" />
              <span className="muted push">
                {found.length > MAX_SHOWN && `The first ${MAX_SHOWN} of `}
                {counted(found.length, isRace ? 'participant' : 'student')}
              </span>
              {isRace && (
                <Link className="button" to="import">
                  <Upload /> Import
                </Link>
              )}
              <button type="button" className="button" onClick={() => setAdding(true)}>
                <UserPlus /> Add
              </button>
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
            {isAdding && <AddParticipantDialog onClose={() => setAdding(false)} />}
          </>
        );
      }}
    </Loaded>
  );
}
