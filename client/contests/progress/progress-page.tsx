import './progress.css';
import { useQuery } from '@tanstack/react-query';
import { Check, TriangleAlert, Users } from 'lucide-react';
import { Link } from 'react-router';
import type { AssignmentProgress } from '../../../server/api-types.ts';
import { api } from '../../api/request.ts';
import { counted } from '../../ui/format.ts';
import { PeopleFilters, usePeopleFilter } from '../../ui/people-filter.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { type Column, Table } from '../../ui/table.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { useContest } from '../queries.ts';
import { Causes } from './causes.tsx';

type Student = AssignmentProgress['students'][number];

const POLL_MS = 5000;
/** More cells than this would make the page slow to follow. */
const MAX_CELLS = 4000;
const STANDINGS: Record<Student['standing'], { title: string; tone: string }> = {
  stuck: { title: 'Stuck', tone: 'bad' },
  'not-started': { title: 'Not started', tone: 'warn' },
  working: { title: 'Working', tone: '' },
  done: { title: 'Done', tone: 'good' },
};

function AttemptCell({ cell }: { cell: Student['cells'][number] | undefined }) {
  if (!cell) return <span className="muted">–</span>;
  const { state, attempts, submissionId } = cell;
  if (state === 'excused') return <span className="muted">excused</span>;
  const mark = (
    <span className={`label ${{ solved: 'good', stuck: 'bad', tried: '' }[state]}`}>
      {state === 'solved' && <Check />}
      {state === 'stuck' && <TriangleAlert />}
      {attempts}
    </span>
  );
  const description = `${state === 'solved' ? 'Solved' : 'Not solved'}, ${counted(attempts, 'attempt')}`;
  if (submissionId === null) return mark;
  return (
    <Link
      className="plain-link"
      to={`/submissions/${submissionId}`}
      aria-label={description}
      title={description}
    >
      {mark}
    </Link>
  );
}

function StudentTable({ problems, students }: Pick<AssignmentProgress, 'problems' | 'students'>) {
  const { classId } = useContest();
  const limit = Math.floor(MAX_CELLS / problems.length);
  const columns: Column<Student>[] = [
    {
      title: 'Student',
      cell: ({ userId, name }) =>
        classId === null ? (
          name
        ) : (
          <Link className="plain-link" to={`/classes/${classId}/students/${userId}`}>
            {name}
          </Link>
        ),
    },
    {
      title: 'Standing',
      cell: ({ standing }) => <span className={STANDINGS[standing].tone}>{STANDINGS[standing].title}</span>,
    },
    ...problems.map(({ label }, index) => ({
      title: label,
      className: 'number',
      cell: ({ cells }: Student) => <AttemptCell cell={cells[index]} />,
    })),
  ];
  if (students.length === 0) return <Empty icon={Users} title="No student matches" />;
  return (
    <>
      <Table
        label="Attempts"
        rows={students.slice(0, limit)}
        columns={columns}
        keyOf={({ userId }) => userId}
      />
      {students.length > limit && (
        <p className="padded small muted">
          The first {limit} of {students.length}. Search to see others.
        </p>
      )}
    </>
  );
}

const PROBLEM_COLUMNS: Column<AssignmentProgress['problems'][number]>[] = [
  { title: 'Problem', cell: ({ label, title }) => `${label}. ${title}` },
  { title: 'Tried by', className: 'number', cell: ({ tried }) => tried },
  { title: 'Solved by', className: 'number', cell: ({ solved }) => solved },
  { title: 'Attempts', className: 'number', cell: ({ attempts }) => attempts },
];

function Progress({ problems, students, groups }: AssignmentProgress) {
  const { id } = useContest();
  const [standing, setStanding] = useSearchParam('standing');
  const matching = students.filter(usePeopleFilter());
  const names = new Map(matching.map(({ userId, name }) => [userId, name]));
  const theirGroups = groups
    .map((group) => ({ ...group, members: group.members.filter(({ userId }) => names.has(userId)) }))
    .filter(({ members }) => members.length > 0)
    .sort((one, other) => other.members.length - one.members.length);
  if (students.length === 0) return <Empty icon={Users} title="Nobody takes part yet" />;
  return (
    <>
      <div className="row">
        <PeopleFilters people={students} />
        <span className="small muted push">Stuck: three failed attempts at an unsolved problem.</span>
      </div>
      <div className="standings">
        {Object.entries(STANDINGS).map(([key, { title, tone }]) => (
          <button
            key={key}
            type="button"
            className="card"
            aria-pressed={standing === key}
            onClick={() => setStanding(standing === key ? '' : key)}
          >
            <strong className={tone}>{matching.filter((student) => student.standing === key).length}</strong>{' '}
            {title}
          </button>
        ))}
      </div>
      {theirGroups.length > 0 && !standing && <Causes contestId={id} groups={theirGroups} names={names} />}
      {!standing && (
        <div className="card">
          <Table label="Problems" rows={problems} columns={PROBLEM_COLUMNS} keyOf={({ label }) => label} />
        </div>
      )}
      <div className="card">
        <StudentTable
          problems={problems}
          students={matching.filter((student) => !standing || student.standing === standing)}
        />
      </div>
    </>
  );
}

export function ProgressPage() {
  const { id } = useContest();
  const query = useQuery({
    queryKey: ['progress', id],
    queryFn: () => api.get<AssignmentProgress>(`/contests/${id}/progress`),
    refetchInterval: POLL_MS,
    staleTime: 0,
  });
  return <Loaded query={query}>{(progress) => <Progress {...progress} />}</Loaded>;
}
