import { Link } from 'react-router';
import type { Grade } from '../../server/api-types.ts';
import { counted } from '../ui/format.ts';

export function GradeCell({ grade, maxScore }: { grade: Grade | null | undefined; maxScore: number }) {
  if (!grade) {
    return (
      <span className="muted" role="img" aria-label="Nothing submitted">
        –
      </span>
    );
  }
  const { score, submissionId, attempts, late } = grade;
  return (
    <>
      {late && <span className="small warn">late </span>}
      <Link className="plain-link" to={`/submissions/${submissionId}`} title={counted(attempts, 'attempt')}>
        <span className={score >= maxScore ? 'good' : undefined}>{score}</span>
      </Link>
    </>
  );
}
