import { Check } from 'lucide-react';
import type { LessonSummary } from '../../server/api-types.ts';
import { isFinished } from './lesson-progress.ts';

/** A lesson's number, or a tick once all its problems are solved. */
export function LessonBadge({ lesson }: { lesson: LessonSummary }) {
  if (!isFinished(lesson)) return <span className="lesson-badge">{lesson.number}</span>;
  return (
    <span className="lesson-badge finished" role="img" aria-label="Finished">
      <Check />
    </span>
  );
}
