import { CircleAlert } from 'lucide-react';
import type { PlannedRow, RosterChoice } from '../../server/api-types.ts';
import { OptionList, type Options } from '../ui/form.tsx';
import { counted } from '../ui/format.ts';
import { type Column, Table } from '../ui/table.tsx';

type Action = PlannedRow['action'];

const ACTIONS: Record<Action, string> = {
  create: 'New account',
  link: 'Existing account',
  add: 'Known from your rosters',
  update: 'Update',
  keep: 'No change',
  skip: 'Left out',
  error: 'Left out',
};

export function isImported({ action }: PlannedRow): boolean {
  return action !== 'skip' && action !== 'error';
}

export function summariseRows(rows: PlannedRow[]): string {
  const count = (...actions: Action[]) => rows.filter(({ action }) => actions.includes(action)).length;
  const parts = [
    counted(count('create'), 'new account'),
    counted(count('link', 'add'), 'existing account'),
    `${count('update')} updated`,
    `${count('keep')} unchanged`,
    `${count('skip', 'error')} left out`,
  ];
  return parts.filter((part) => !part.startsWith('0 ')).join(', ');
}

interface Choosing {
  choices: Record<string, RosterChoice>;
  onChoose(line: number, choice: RosterChoice): void;
}

function Outcome({ row, choices, onChoose }: Choosing & { row: PlannedRow }) {
  const { line, name, action, note, existing } = row;
  if (action === 'error') {
    return (
      <span className="row-error bad">
        <CircleAlert /> {note}
      </span>
    );
  }
  if (!existing) {
    return (
      <>
        {ACTIONS[action]} {note && <p className="small muted">{note}</p>}
      </>
    );
  }
  const options: Options = [
    ['create', `New account ${existing.alternative}`],
    [`link:${existing.username}`, `Use the account ${existing.username}`],
    ['skip', 'Leave out'],
  ];
  return (
    <div className="field">
      <select
        className="input"
        aria-label={`Account of ${name}`}
        value={choices[line] ?? (action === 'link' ? `link:${existing.username}` : action)}
        onChange={({ target }) => onChoose(line, target.value as RosterChoice)}
      >
        <OptionList options={options} />
      </select>
      {existing.isConfirmed ? (
        <p className="small muted">Single sign-on ties this account to the address.</p>
      ) : (
        <p className="small warn">
          {existing.username} {existing.isMember ? 'has joined by code' : 'exists'}, and may be someone else.
          {note && ` ${note}.`}
        </p>
      )}
    </div>
  );
}

/** The rows that need a look come first. */
export function RosterRows({ rows, ...choosing }: Choosing & { rows: PlannedRow[] }) {
  const needsLook = ({ action, existing }: PlannedRow) => Number(action === 'error' || existing !== null);
  const columns: (Column<PlannedRow> | false)[] = [
    { title: 'Line', className: 'tight muted', cell: ({ line }) => line },
    { title: 'Name', className: 'breakable', cell: ({ name }) => name },
    { title: 'Username', className: 'breakable wide-only', cell: ({ username }) => username },
    { title: 'Student ID', className: 'wide-only', cell: ({ studentId }) => studentId },
    { title: 'Email', className: 'breakable wide-only', cell: ({ email }) => email },
    rows.some(({ section }) => section) && {
      title: 'Section',
      className: 'wide-only',
      cell: ({ section }) => section,
    },
    { title: 'Outcome', className: 'row-outcome', cell: (row) => <Outcome row={row} {...choosing} /> },
  ];
  const sorted = [...rows].sort((one, other) => needsLook(other) - needsLook(one));
  return <Table label="Preview" rows={sorted} columns={columns} keyOf={({ line }) => line} />;
}
