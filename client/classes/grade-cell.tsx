import { Pencil } from 'lucide-react';
import { Link } from 'react-router';
import type { Grade } from '../../server/api-types.ts';
import { counted } from '../ui/format.ts';

interface Props {
  grade: Grade | null | undefined;
  maxScore: number;
}

export function GradeCell({ grade, maxScore }: Props) {
  if (!grade) {
    return (
      <span className="muted" role="img" aria-label="Nothing submitted">
        –
      </span>
    );
  }
  const { score, submissionId, attempts, late, byHand } = grade;
  if (byHand?.isExcused)
    return (
      <span className="muted" title={byHand.reason}>
        excused
      </span>
    );
  const figure = <span className={score >= maxScore ? 'good' : undefined}>{score}</span>;
  return (
    <>
      {byHand && (
        <span className="small muted" title={byHand.reason}>
          by hand{' '}
        </span>
      )}
      {late && !byHand && <span className="small warn">late </span>}
      {submissionId === null ? (
        figure
      ) : (
        <Link className="plain-link" to={`/submissions/${submissionId}`} title={counted(attempts, 'attempt')}>
          {figure}
        </Link>
      )}
    </>
  );
}

export function EditGradeButton({ what, onClick }: { what: string; onClick(): void }) {
  const label = `Set the grade of ${what}`;
  return (
    <button
      type="button"
      className="button quiet compact icon edit-grade"
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <Pencil />
    </button>
  );
}
