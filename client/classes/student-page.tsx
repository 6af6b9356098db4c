import '../submissions/submissions.css';
import './classes.css';
import { ClipboardList } from 'lucide-react';
import { useState } from 'react';
import { Link, useParams } from 'react-router';
import type { ClassSummary, StudentHistory } from '../../server/api-types.ts';
import { useClassQuery } from '../api/class-query.ts';
import { useSubmission } from '../submissions/queries.ts';
import { SourceDifference } from '../submissions/source-difference.tsx';
import { VerdictLabel } from '../submissions/verdict.tsx';
import { counted, formatInstant } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { EditGradeButton, GradeCell } from './grade-cell.tsx';
import { GradeDialog, type GradeTarget } from './grade-dialog.tsx';
import { useClassPath } from './queries.ts';

type Problem = StudentHistory['assignments'][number]['problems'][number];

/** The first attempt is shown as a change from nothing. */
function Change({ id, previousId }: { id: number; previousId: number | undefined }) {
  const [after, before] = [useSubmission(id), useSubmission(previousId)];
  const show = (from: string) => (
    <Loaded query={after}>{({ source }) => <SourceDifference from={from} to={source} />}</Loaded>
  );
  return previousId === undefined ? show('') : <Loaded query={before}>{({ source }) => show(source)}</Loaded>;
}

function Attempts({ problem, onEdit }: { problem: Problem; onEdit(): void }) {
  const { label, title, maxScore, grade, attempts } = problem;
  const [openIndex, setOpenIndex] = useState<number>();
  const open = attempts[openIndex ?? -1];
  return (
    <li className="stack">
      <div className="row">
        <h3>
          {label}. {title}
        </h3>
        <span className="small muted">{grade?.byHand?.reason ?? counted(attempts.length, 'attempt')}</span>
        <span className="push">
          <GradeCell grade={grade} maxScore={maxScore} /> <span className="muted">of {maxScore}</span>
        </span>
        <EditGradeButton what={`${label}. ${title}`} onClick={onEdit} />
      </div>
      {attempts.length > 0 && (
        <div className="row">
          {attempts.map(({ id, verdict, createdAt }, index) => (
            <button
              key={id}
              type="button"
              className="button compact attempt"
              aria-pressed={index === openIndex}
              title={formatInstant(createdAt)}
              onClick={() => setOpenIndex(index === openIndex ? undefined : index)}
            >
              {index + 1}. {verdict ? <VerdictLabel verdict={verdict} /> : 'Being judged'}
            </button>
          ))}
        </div>
      )}
      {open && openIndex !== undefined && (
        <>
          <p className="small muted">
            {openIndex === 0 ? 'The first attempt' : `What changed since attempt ${openIndex}`}, sent on{' '}
            {formatInstant(open.createdAt)}.{' '}
            <Link to={`/submissions/${open.id}`}>Open it, with its tests and comments</Link>
          </p>
          <Change id={open.id} previousId={attempts[openIndex - 1]?.id} />
        </>
      )}
    </li>
  );
}

function History({ student }: { student: StudentHistory }) {
  const [editing, setEditing] = useState<GradeTarget>();
  if (student.assignments.length === 0)
    return <Empty icon={ClipboardList} title="No assignment has started yet" />;
  return (
    <>
      <p className="small muted">Choose an attempt to see what changed since the one before.</p>
      {student.assignments.toReversed().map(({ id, title, problems }) => (
        <section key={id} className="card">
          <h2 className="class-toolbar">
            <Link className="plain-link" to={`/contests/${id}/progress`}>
              {title}
            </Link>
          </h2>
          <ul className="divided-list">
            {problems.map((problem) => (
              <Attempts
                key={problem.label}
                problem={problem}
                onEdit={() => setEditing({ contestId: id, student, problem, grade: problem.grade })}
              />
            ))}
          </ul>
        </section>
      ))}
      {editing && <GradeDialog {...editing} onClose={() => setEditing(undefined)} />}
    </>
  );
}

export function StudentPage() {
  const path = useClassPath();
  const className = useClassQuery<ClassSummary>(path).data?.name;
  const query = useClassQuery<StudentHistory>(`${path}/students/${Number(useParams().userId)}`);
  const { name = 'Student', username, studentId, email, section } = query.data ?? {};
  const facts = [username, studentId, email, section && `Section ${section}`].filter(Boolean).join(' · ');
  return (
    <Page
      title={name}
      subtitle={
        <>
          <Link to={`${path}/students`}>{className}</Link> · {facts}
        </>
      }
    >
      <Loaded query={query}>{(student) => <History student={student} />}</Loaded>
    </Page>
  );
}
