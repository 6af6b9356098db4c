import { Link } from 'react-router';
import type { OwnAssignment, UnreadThreadView } from '../../server/api-types.ts';
import { useClassQuery } from '../api/class-query.ts';
import { useUnread } from '../submissions/feedback/queries.ts';
import { formatInstant } from '../ui/format.ts';
import { Meter } from '../ui/meter.tsx';
import { type Column, Table } from '../ui/table.tsx';

const MAX_COMING = 3;

export function OwnProgress({ progress }: Pick<OwnAssignment, 'progress'>) {
  if (!progress) return <span className="muted">–</span>;
  const { solved, problems, score, maxScore } = progress;
  return (
    <div className="own-progress">
      <Meter done={solved} total={problems} />
      <span className="small muted">
        {solved} of {problems} solved · {score} of {maxScore} points
      </span>
    </div>
  );
}

export function useOwnAssignments(enabled = true): OwnAssignment[] {
  return useClassQuery<{ items: OwnAssignment[] }>('/assignments', enabled).data?.items ?? [];
}

function When({ phase, isPastDue, startsAt, endsAt }: OwnAssignment) {
  if (phase === 'upcoming') return <span className="muted">Opens {formatInstant(startsAt)}</span>;
  return isPastDue ? <span className="warn">Past due, late work is taken</span> : formatInstant(endsAt);
}

const DUE_COLUMNS: Column<OwnAssignment>[] = [
  {
    title: 'Assignment',
    cell: ({ id, title, className, isExam }) => (
      <>
        <Link to={`/contests/${id}`}>{title}</Link> {isExam && <span className="tag">exam</span>}
        <p className="small muted">{className}</p>
      </>
    ),
  },
  { title: 'Due', cell: (assignment) => <When {...assignment} /> },
  { title: 'Your progress', cell: ({ progress }) => <OwnProgress progress={progress} /> },
];

export function DueWork() {
  const all = useOwnAssignments();
  const coming = all.filter(({ phase }) => phase === 'upcoming').slice(0, MAX_COMING);
  const rows = [...all.filter(({ phase }) => phase === 'running'), ...coming];
  if (all.length === 0) return null;
  return (
    <section className="card">
      <h2 className="class-toolbar">What is due</h2>
      {rows.length > 0 ? (
        <Table label="What is due" rows={rows} columns={DUE_COLUMNS} keyOf={({ id }) => id} />
      ) : (
        <p className="padded muted">Nothing is due.</p>
      )}
    </section>
  );
}

const UNREAD_COLUMNS: Column<UnreadThreadView>[] = [
  {
    title: 'About',
    cell: ({ submissionId, kind, author, problemTitle, contestTitle }) => (
      <>
        <Link to={`/submissions/${submissionId}`}>
          {kind === 'question' ? `${author}: ${problemTitle}` : problemTitle}
        </Link>
        <p className="small muted">{contestTitle}</p>
      </>
    ),
  },
  {
    title: 'Latest',
    className: 'breakable',
    cell: ({ text, count }) => (
      <>
        {text.length > 160 ? `${text.slice(0, 160)}…` : text}{' '}
        {count > 1 && <span className="tag">{count} new</span>}
      </>
    ),
  },
  {
    title: 'Written',
    className: 'number muted wide-only',
    cell: ({ createdAt }) => formatInstant(createdAt),
  },
];

export function UnreadComments({ kind }: Pick<UnreadThreadView, 'kind'>) {
  const rows = useUnread().data?.filter((thread) => thread.kind === kind) ?? [];
  const title = kind === 'question' ? 'Questions from students' : 'New feedback';
  if (rows.length === 0) return null;
  return (
    <section className="card">
      <h2 className="class-toolbar">{title}</h2>
      <Table label={title} rows={rows} columns={UNREAD_COLUMNS} keyOf={({ submissionId }) => submissionId} />
    </section>
  );
}
