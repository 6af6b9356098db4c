import { ClipboardList } from 'lucide-react';
import { Link } from 'react-router';
import type { AssignmentReturn } from '../../../server/api-types.ts';
import { api } from '../../api/request.ts';
import { counted } from '../../ui/format.ts';
import { Empty, Notice } from '../../ui/states.tsx';
import { useClassChange, useCurrentClass } from '../queries.ts';

const STATES = { waiting: 'On the way', refused: 'Not taken', overridden: 'Differs there' };

function Summary({ isPaused, isHeld, arrived, missing }: AssignmentReturn) {
  if (isPaused) return <span className="muted">Paused</span>;
  if (isHeld) return <span className="muted">Held until it has started, or an exam has ended</span>;
  if (missing.length > 0)
    return (
      <span className="warn">{`${missing.length} of ${counted(arrived + missing.length, 'grade')} not there`}</span>
    );
  if (arrived === 0) return <span className="muted">No grades yet</span>;
  return <span className="good">{counted(arrived, 'grade')} arrived</span>;
}

/** By cause, since one fault of the platform's usually holds up everybody's. */
function MissingGrades({ missing }: AssignmentReturn) {
  const classId = useCurrentClass().id;
  const groups = Map.groupBy(missing, ({ state, cause }) =>
    cause ? `${STATES[state]}. ${cause}` : STATES[state],
  );
  return [...groups].map(([reason, students]) => (
    <details key={reason} className="missing-grades" open={students.length <= 5}>
      <summary>
        {reason} <span className="muted">({students.length})</span>
      </summary>
      <ul className="row small">
        {students.map(({ userId, name, score, maxScore }) => (
          <li key={userId}>
            <Link to={`/classes/${classId}/students/${userId}`}>{name}</Link>{' '}
            {maxScore > 0 && `${score}/${maxScore}`}
          </li>
        ))}
      </ul>
    </details>
  ));
}

export function GradeReturn({ path, assignments }: { path: string; assignments: AssignmentReturn[] }) {
  const { canManage } = useCurrentClass();
  const resend = useClassChange(() => api.post(`${path}/grades`));
  const pause = useClassChange(({ id, isPaused }: AssignmentReturn) =>
    api.put(`${path}/assignments/${id}`, { isPaused: !isPaused }),
  );
  const isSending = ({ isPaused, isHeld }: AssignmentReturn) => !isPaused && !isHeld;
  const error = resend.error ?? pause.error;
  return (
    <section className="card">
      <div className="row class-toolbar">
        <h2>Grades</h2>
        <p className="muted">They go back by themselves, whenever they change.</p>
        {assignments.some((each) => isSending(each) && each.missing.length > 0) && (
          <button
            type="button"
            className="button push"
            disabled={resend.isPending}
            onClick={() => resend.mutate()}
          >
            Send again now
          </button>
        )}
      </div>
      {error && <Notice tone="bad">{error.message}</Notice>}
      {assignments.length === 0 && <Empty icon={ClipboardList} title="No assignments yet" />}
      <ul className="divided-list">
        {assignments.map((assignment) => (
          <li key={assignment.id} className="stack">
            <div className="row">
              <Link className="plain-link" to={`/contests/${assignment.id}`}>
                {assignment.title}
              </Link>
              <Summary {...assignment} />
              {canManage && (
                <button
                  type="button"
                  className="button compact push"
                  onClick={() => pause.mutate(assignment)}
                >
                  {assignment.isPaused ? 'Resume' : 'Pause'}
                </button>
              )}
            </div>
            {assignment.fault && <Notice tone="warn">{assignment.fault}.</Notice>}
            {isSending(assignment) && <MissingGrades {...assignment} />}
          </li>
        ))}
      </ul>
    </section>
  );
}
