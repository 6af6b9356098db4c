import { ArrowDown, ArrowUp } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { ClassContest, Gradebook } from '../../server/api-types.ts';
import { Scrollable } from '../ui/scrollable.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { EditGradeButton, GradeCell } from './grade-cell.tsx';
import { GradeDialog, type GradeTarget } from './grade-dialog.tsx';
import { useClassPath } from './queries.ts';

type Student = Gradebook['students'][number];

/** A browser is slow to draw more, so further rows wait to be asked for. */
const CELLS_AT_ONCE = 4000;

/** In the order of each student's grades. */
export function problemsOf({ contests }: Pick<Gradebook, 'contests'>) {
  const all = contests.flatMap((contest) => contest.problems.map((problem) => ({ ...problem, contest })));
  return all.map((problem, index) => ({ ...problem, index, key: `${problem.contest.id}.${problem.label}` }));
}

/** `sort` is a column's key, after a minus sign for the highest first. Students come in order of name. */
function sortStudents(gradebook: Gradebook, sort: string): Student[] {
  const key = sort.replace(/^-/, '');
  const contest = gradebook.contests.findIndex(({ id }) => String(id) === key);
  const problem = problemsOf(gradebook).find((each) => each.key === key);
  const figureOf = ({ total, subtotals, grades }: Student) => {
    if (problem) return grades[problem.index]?.score ?? -1;
    return key === 'total' ? total : (subtotals[contest]?.score ?? 0);
  };
  if (sort === '-name') return gradebook.students.toReversed();
  const direction = sort.startsWith('-') ? -1 : 1;
  return gradebook.students.toSorted((one, other) => direction * (figureOf(one) - figureOf(other)));
}

interface HeadingProps {
  sortKey: string;
  className: string;
  rowSpan?: number;
  title?: string;
  children: ReactNode;
}

function SortHeading({ sortKey, children, ...cell }: HeadingProps) {
  const [chosen, setSort] = useSearchParam('sort');
  const sort = chosen || 'name';
  const order = ({ [sortKey]: 'ascending', [`-${sortKey}`]: 'descending' } as const)[sort];
  return (
    <th scope="col" aria-sort={order} {...cell}>
      <button
        type="button"
        className="sort-button"
        onClick={() => setSort(order === 'ascending' ? `-${sortKey}` : sortKey)}
      >
        {children}
        {order === 'ascending' && <ArrowUp />}
        {order === 'descending' && <ArrowDown />}
      </button>
    </th>
  );
}

function OutOf({ score, maxScore, usual }: { score: number; maxScore: number; usual: number }) {
  return (
    <>
      <strong>{score}</strong>
      {maxScore !== usual && <span className="small muted"> of {maxScore}</span>}
    </>
  );
}

const pointsOf = ({ problems }: ClassContest) =>
  Number(problems.reduce((sum, { maxScore }) => sum + maxScore, 0).toFixed(2));

export function GradebookTable(gradebook: Gradebook) {
  const { contests, maxTotal } = gradebook;
  const classPath = useClassPath();
  const problems = problemsOf({ contests });
  const byContest = Map.groupBy(problems, ({ contest }) => contest.id);
  const students = sortStudents(gradebook, useSearchParam('sort')[0]);
  const pageSize = Math.ceil(CELLS_AT_ONCE / problems.length);
  const [limit, setLimit] = useState(pageSize);
  const [editing, setEditing] = useState<GradeTarget>();
  const cellsOf = (student: Student, contest: ClassContest, position: number) => (
    <Fragment key={contest.id}>
      <td className="number starts-contest">
        <OutOf score={0} maxScore={0} {...student.subtotals[position]} usual={pointsOf(contest)} />
      </td>
      {byContest.get(contest.id)?.map((problem) => (
        <td key={problem.key} className="number grade">
          <EditGradeButton
            what={`${student.name} for ${contest.title}, ${problem.label}`}
            onClick={() =>
              setEditing({ contestId: contest.id, student, problem, grade: student.grades[problem.index] })
            }
          />
          <GradeCell grade={student.grades[problem.index]} maxScore={problem.maxScore} />
        </td>
      ))}
    </Fragment>
  );
  return (
    <>
      <Scrollable className="table-frame gradebook" label="Grades">
        <table className="table" aria-label="Gradebook">
          <thead>
            <tr>
              <SortHeading sortKey="name" rowSpan={2} className="student">
                Student
              </SortHeading>
              <SortHeading sortKey="total" rowSpan={2} className="number">
                <span>Total</span> of {maxTotal}
              </SortHeading>
              {contests.map(({ id, title, isReleased, problems: { length } }) => (
                <th key={id} scope="colgroup" colSpan={length + 1} className="contest starts-contest">
                  <Link className="plain-link" to={`/contests/${id}/progress`}>
                    {title}
                  </Link>
                  <Link to={`/contests/${id}/similarity`} aria-label={`Similarity in ${title}`}>
                    Similarity
                  </Link>{' '}
                  {!isReleased && <span className="tag">not in the total yet</span>}
                </th>
              ))}
            </tr>
            <tr>
              {contests.map((contest) => (
                <Fragment key={contest.id}>
                  <SortHeading sortKey={String(contest.id)} className="number starts-contest">
                    <span>Sum</span> of {pointsOf(contest)}
                  </SortHeading>
                  {byContest.get(contest.id)?.map(({ key, label, title, maxScore }) => (
                    <SortHeading key={key} sortKey={key} className="number" title={title}>
                      <span className="problem-title">
                        {label}. {title}
                      </span>{' '}
                      of {maxScore}
                    </SortHeading>
                  ))}
                </Fragment>
              ))}
            </tr>
          </thead>
          <tbody>
            {students.slice(0, limit).map((student) => (
              <tr key={student.userId}>
                <th scope="row" className="student">
                  <Link className="plain-link" to={`${classPath}/students/${student.userId}`}>
                    {student.name}
                  </Link>{' '}
                  <span className="small muted wide-only">{student.username}</span>
                </th>
                <td className="number">
                  <OutOf score={student.total} maxScore={student.maxTotal} usual={maxTotal} />
                </td>
                {contests.map((contest, position) => cellsOf(student, contest, position))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrollable>
      {students.length > limit && (
        <div className="padded">
          <button type="button" className="button" onClick={() => setLimit(limit + pageSize)}>
            Show more: {limit} of {students.length} are here
          </button>
        </div>
      )}
      {editing && <GradeDialog {...editing} onClose={() => setEditing(undefined)} />}
    </>
  );
}
