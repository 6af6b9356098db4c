import { Link } from 'react-router';
import type { Gradebook } from '../../server/api-types.ts';
import { Scrollable } from '../ui/scrollable.tsx';
import { GradeCell } from './grade-cell.tsx';

/** In the order of each student's grades. */
export function problemsOf({ contests }: Pick<Gradebook, 'contests'>) {
  return contests.flatMap((contest) =>
    contest.problems.map((problem, index) => ({
      ...problem,
      contest,
      key: `${contest.id} ${problem.slug}`,
      className: index === 0 ? 'number starts-contest' : 'number',
    })),
  );
}

export function GradebookTable({ contests, students, maxTotal }: Gradebook) {
  const problems = problemsOf({ contests });
  return (
    <Scrollable className="table-frame gradebook" label="Grades">
      <table className="table" aria-label="Gradebook">
        <thead>
          <tr>
            <th scope="col" rowSpan={2} className="student">
              Student
            </th>
            <th scope="col" rowSpan={2} className="number">
              Total
              <p>of {maxTotal}</p>
            </th>
            {contests.map(({ id, title, problems: { length } }) => (
              <th key={id} scope="colgroup" colSpan={length} className="contest starts-contest">
                <Link className="plain-link" to={`/contests/${id}`}>
                  {title}
                </Link>
                <Link to={`/contests/${id}/similarity`} aria-label={`Similarity in ${title}`}>
                  Similarity
                </Link>
              </th>
            ))}
          </tr>
          <tr>
            {problems.map(({ key, className, label, title, maxScore }) => (
              <th key={key} scope="col" className={className} title={title}>
                <p className="problem-title">
                  {label}. {title}
                </p>
                of {maxScore}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {students.map(({ userId, name, username, total, grades }) => (
            <tr key={userId}>
              <th scope="row" className="student">
                {name} <span className="small muted wide-only">{username}</span>
              </th>
              <td className="number">
                <strong>{total}</strong>
              </td>
              {problems.map(({ key, className, maxScore }, index) => (
                <td key={key} className={className}>
                  <GradeCell grade={grades[index]} maxScore={maxScore} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrollable>
  );
}
