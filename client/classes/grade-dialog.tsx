import { useState } from 'react';
import { Link } from 'react-router';
import type { Grade, GradeChangeView } from '../../server/api-types.ts';
import { useClassQuery } from '../api/class-query.ts';
import { api } from '../api/request.ts';
import { CheckField, Field } from '../ui/form.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { counted, formatInstant } from '../ui/format.ts';
import { Notice } from '../ui/states.tsx';
import { useClassChange } from './queries.ts';

export interface GradeTarget {
  contestId: number;
  student: { userId: number; name: string };
  problem: { label: string; title: string; maxScore: number };
  grade: Grade | null | undefined;
}

function describeChange({ kind, score, maxScore, reason }: GradeChangeView): string {
  if (kind === 'withdrawn') return 'Back to the submissions';
  return `${kind === 'excused' ? 'Excused' : `${score} of ${maxScore}`}: ${reason}`;
}

export function GradeDialog({
  contestId,
  student,
  problem,
  grade,
  onClose,
}: GradeTarget & { onClose(): void }) {
  const path = `/contests/${contestId}/grades/${student.userId}/${problem.label}`;
  const record = useClassQuery<{ items: GradeChangeView[] }>(path).data?.items ?? [];
  const [excused, setExcused] = useState(grade?.byHand?.isExcused ?? false);
  const saving = useClassChange(({ score, reason }: Values) =>
    api.put(path, excused ? { excused, reason } : { score: Number(score), reason }),
  );
  const withdrawing = useClassChange(() => api.delete(path));
  return (
    <FormDialog
      title={`${student.name}: ${problem.label}. ${problem.title}`}
      action="Set the grade"
      fields={['score', 'reason']}
      change={saving}
      onClose={onClose}
    >
      <Field
        label={`Score, of ${problem.maxScore}`}
        name="score"
        type="number"
        min={0}
        max={problem.maxScore}
        step="0.01"
        defaultValue={grade?.score ?? 0}
        disabled={excused}
        onFocus={({ target }) => target.select()}
        required
      />
      <Field
        label="Reason"
        name="reason"
        help="The student sees it. No rejudge or later submission changes this grade."
        maxLength={500}
        required
      />
      <CheckField
        label="Excused"
        name="excused"
        help="It leaves their total and their maximum"
        checked={excused}
        onChange={({ target }) => setExcused(target.checked)}
      />
      <div className="row small">
        {grade?.submissionId ? (
          <Link to={`/submissions/${grade.submissionId}`}>
            {grade.byHand?.earned ?? grade.score} points earned in {counted(grade.attempts, 'attempt')}
          </Link>
        ) : (
          <span className="muted">Nothing was submitted.</span>
        )}
        {grade?.byHand && (
          <button
            type="button"
            className="button compact push"
            onClick={() => withdrawing.mutate(undefined, { onSuccess: onClose })}
          >
            Go by the submissions again
          </button>
        )}
      </div>
      {withdrawing.error && <Notice tone="bad">{withdrawing.error.message}</Notice>}
      {record.length > 0 && (
        <ul className="grade-record small" aria-label="Record">
          {record.map((change) => (
            <li key={change.createdAt}>
              {describeChange(change)}{' '}
              <span className="muted">
                · {change.by}, {formatInstant(change.createdAt)}
              </span>
            </li>
          ))}
        </ul>
      )}
    </FormDialog>
  );
}
