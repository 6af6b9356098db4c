import { Pencil } from 'lucide-react';
import { useState } from 'react';
import type { StudentHistory, SubmissionDetail } from '../../server/api-types.ts';
import { useClassQuery } from '../api/class-query.ts';
import { SubmissionPage } from '../submissions/submission-page.tsx';
import { GradeDialog } from './grade-dialog.tsx';

interface Props extends NonNullable<SubmissionDetail['studentPage']> {
  submissionId: number;
}

function GradeButton({ classId, userId, submissionId }: Props) {
  const student = useClassQuery<StudentHistory>(`/classes/${classId}/students/${userId}`).data;
  const [isOpen, setOpen] = useState(false);
  const target = student?.assignments
    .flatMap(({ id, problems }) =>
      problems.map((problem) => ({ contestId: id, student, problem, grade: problem.grade })),
    )
    .find(({ problem }) => problem.attempts.some(({ id }) => id === submissionId));
  if (!target) return null;
  const { grade, problem } = target;
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        <Pencil /> Grade:{' '}
        {grade?.byHand?.isExcused ? 'excused' : `${grade?.score ?? 0} of ${problem.maxScore}`}
      </button>
      {isOpen && <GradeDialog {...target} onClose={() => setOpen(false)} />}
    </>
  );
}

/** A class's staff grade a submission where they read it. */
export function GradedSubmissionPage() {
  return (
    <SubmissionPage
      moreActions={({ id, studentPage }) => studentPage && <GradeButton {...studentPage} submissionId={id} />}
    />
  );
}
