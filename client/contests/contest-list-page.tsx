import './contests.css';
import { KeyRound, Plus, Trophy } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import type { ContestSummary } from '../../server/api-types.ts';
import { useSession, useSignInPath } from '../accounts/session.ts';
import { formatInstant } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { formatLength } from './clock.tsx';
import { JoinByCodeDialog } from './join-dialogs.tsx';
import { FORMAT_NAMES, useContests } from './queries.ts';

const PHASES = { running: 'Running', upcoming: 'Upcoming', ended: 'Ended' };
const ACCESS_NAMES = { public: 'Public', code: 'By code', class: 'Class' };

const COLUMNS: Column<ContestSummary>[] = [
  {
    title: 'Contest',
    cell: ({ id, title, isCompeting }) => (
      <div className="row">
        <Link className="plain-link" to={`/contests/${id}`}>
          {title}
        </Link>
        {isCompeting && <span className="tag">taking part</span>}
      </div>
    ),
  },
  { title: 'Format', className: 'tight muted wide-only', cell: ({ format }) => FORMAT_NAMES[format] },
  { title: 'Access', className: 'tight muted wide-only', cell: ({ access }) => ACCESS_NAMES[access] },
  { title: 'Start', className: 'number', cell: ({ startsAt }) => formatInstant(startsAt) },
  {
    title: 'Length',
    className: 'number muted wide-only',
    cell: ({ startsAt, endsAt }) => formatLength(startsAt, endsAt),
  },
];

function ContestTables({ contests }: { contests: ContestSummary[] }) {
  const byStart = contests.toSorted((left, right) => left.startsAt.localeCompare(right.startsAt));
  return Object.entries(PHASES).map(([phase, heading]) => {
    const rows = byStart.filter((contest) => contest.phase === phase);
    if (rows.length === 0) return null;
    return (
      <section key={phase} className="stack">
        <h2>{heading}</h2>
        <div className="card contest-list">
          <Table
            label={heading}
            rows={phase === 'ended' ? rows.toReversed() : rows}
            columns={COLUMNS}
            keyOf={({ id }) => id}
          />
        </div>
      </section>
    );
  });
}

export function ContestListPage() {
  const user = useSession().data;
  const signInPath = useSignInPath();
  const [isJoining, setJoining] = useState(false);
  const actions = user ? (
    <>
      <button type="button" className="button" onClick={() => setJoining(true)}>
        <KeyRound /> Join with a code
      </button>
      {user.role !== 'user' && (
        <Link className="button primary" to="/contests/new">
          <Plus /> New contest
        </Link>
      )}
    </>
  ) : (
    <Link className="button" to={signInPath}>
      <KeyRound /> Sign in to use a code
    </Link>
  );
  return (
    <Page title="Contests" subtitle="Times are in your own time zone." actions={actions}>
      <Loaded query={useContests()}>
        {(contests) =>
          contests.length > 0 ? (
            <ContestTables contests={contests} />
          ) : (
            <div className="card">
              <Empty icon={Trophy} title="No contests yet">
                Public contests, and those of your classes, are listed here.
              </Empty>
            </div>
          )
        }
      </Loaded>
      {isJoining && <JoinByCodeDialog onClose={() => setJoining(false)} />}
    </Page>
  );
}
