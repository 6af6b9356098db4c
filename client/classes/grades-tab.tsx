import { Table2 } from 'lucide-react';
import { Link } from 'react-router';
import type { Gradebook } from '../../server/api-types.ts';
import { useClassQuery } from '../api/class-query.ts';
import { CsvMenu } from '../ui/csv-menu.tsx';
import { PeopleFilters, usePeopleFilter } from '../ui/people-filter.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { GradeCell } from './grade-cell.tsx';
import { GradebookTable, problemsOf } from './gradebook-table.tsx';
import { useCurrentClass } from './queries.ts';

function OwnGrades({ contests, students: [own], maxTotal }: Gradebook) {
  const rows = problemsOf({ contests }).map((problem, index) => ({ ...problem, grade: own?.grades[index] }));
  const columns: Column<(typeof rows)[number]>[] = [
    {
      title: 'Assignment',
      cell: ({ contest }) => (
        <Link className="plain-link" to={`/contests/${contest.id}`}>
          {contest.title}
        </Link>
      ),
    },
    { title: 'Problem', cell: ({ label, title }) => `${label}. ${title}` },
    {
      title: 'Score',
      className: 'number',
      cell: ({ grade, maxScore }) => (
        <>
          <GradeCell grade={grade} maxScore={maxScore} />
          <p className="small muted">of {maxScore}</p>
          {grade?.byHand && <p className="small muted">{grade.byHand.reason}</p>}
        </>
      ),
    },
  ];
  return (
    <>
      <p className="class-toolbar">
        You have <strong>{own?.total ?? 0}</strong> of {own?.maxTotal ?? maxTotal} points.{' '}
        {contests.some(({ isReleased }) => !isReleased) && 'An exam counts once everybody has finished it.'}
      </p>
      <Table label="Your grades" rows={rows} columns={columns} keyOf={({ key }) => key} />
    </>
  );
}

function AllGrades({ classId, ...gradebook }: Gradebook & { classId: number }) {
  const path = `/api/classes/${classId}`;
  const students = gradebook.students.filter(usePeopleFilter());
  return (
    <>
      <div className="row class-toolbar">
        <PeopleFilters people={gradebook.students} />
        <p className="small muted">Late penalties are included.</p>
        <CsvMenu label="Export the grades" path={`${path}/gradebook.csv`}>
          <a className="menu-item" href={`${path}/gradebook.csv?layout=canvas`} download>
            For Canvas
          </a>
          <a className="menu-item" href={`${path}/gradebook.csv?layout=moodle`} download>
            For Moodle
          </a>
          <a className="menu-item" href={`${path}/sources.zip`} download>
            All sources, as a zip
          </a>
        </CsvMenu>
      </div>
      {students.length > 0 ? (
        <GradebookTable {...gradebook} students={students} />
      ) : (
        <Empty icon={Table2} title="No student matches" />
      )}
    </>
  );
}

export function GradesTab() {
  const { id, isStaff } = useCurrentClass();
  const query = useClassQuery<Gradebook>(`/classes/${id}/gradebook`);
  const show = (gradebook: Gradebook) => {
    if (gradebook.contests.length > 0 && gradebook.students.length > 0)
      return isStaff ? <AllGrades classId={id} {...gradebook} /> : <OwnGrades {...gradebook} />;
    return (
      <Empty icon={Table2} title="No grades yet">
        {isStaff
          ? 'They appear once the class has students and an assignment.'
          : 'They appear once an assignment has started.'}
      </Empty>
    );
  };
  return (
    <div className="card">
      <Loaded query={query}>{show}</Loaded>
    </div>
  );
}
