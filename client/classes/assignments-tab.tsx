import { ClipboardList } from 'lucide-react';
import { Link } from 'react-router';
import type { ClassContest } from '../../server/api-types.ts';
import { useClassQuery } from '../api/class-query.ts';
import { formatInstant } from '../ui/format.ts';
import { Empty, Loaded } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { OwnProgress, useOwnAssignments } from './due-work.tsx';
import { useCurrentClass } from './queries.ts';

function Status({ phase, isPastDue }: ClassContest) {
  if (phase !== 'running')
    return <span className="muted">{phase === 'ended' ? 'Closed' : 'Not started'}</span>;
  return isPastDue ? <span className="warn">Past due</span> : <span className="good">Open</span>;
}

const COLUMNS: Column<ClassContest>[] = [
  {
    title: 'Title',
    cell: ({ id, title, format, isExam }) => (
      <span className="row">
        <Link className="plain-link" to={`/contests/${id}`}>
          {title}
        </Link>
        {isExam && <span className="tag">exam</span>}
        {format !== 'homework' && !isExam && <span className="tag">{format.toUpperCase()} contest</span>}
      </span>
    ),
  },
  { title: 'Status', cell: (contest) => <Status {...contest} /> },
  { title: 'Starts', className: 'wide-only', cell: ({ startsAt }) => formatInstant(startsAt) },
  { title: 'Due', cell: ({ endsAt }) => formatInstant(endsAt) },
];

export function AssignmentsTab() {
  const { id, isStaff } = useCurrentClass();
  const contests = useClassQuery<{ items: ClassContest[] }>(`/classes/${id}/contests`);
  const own = useOwnAssignments(!isStaff);
  const progressColumn: Column<ClassContest> = {
    title: 'Progress',
    cell: (contest) =>
      isStaff ? (
        contest.phase !== 'upcoming' && <Link to={`/contests/${contest.id}/progress`}>Who is stuck</Link>
      ) : (
        <OwnProgress progress={own.find((each) => each.id === contest.id)?.progress ?? null} />
      ),
  };
  return (
    <div className="card">
      <Loaded query={contests}>
        {({ items }) =>
          items.length > 0 ? (
            <Table
              label="Assignments"
              rows={items}
              columns={[...COLUMNS, progressColumn]}
              keyOf={(contest) => contest.id}
            />
          ) : (
            <Empty icon={ClipboardList} title="No assignments yet">
              {isStaff ? 'An assignment is a set of problems with a deadline.' : 'They will be listed here.'}
            </Empty>
          )
        }
      </Loaded>
    </div>
  );
}
