import type { Viewer } from '../platform/http/access.ts';
import type { ProblemEntry } from './catalogue.ts';
import type { CourseNeeds } from './course/views.ts';
import type { ListedProblem } from './schemas.ts';
import { summariseProblems } from './views.ts';

const placeOf = ({ number }: ProblemEntry) => number ?? Number.MAX_SAFE_INTEGER;

export function listProblems(needs: CourseNeeds, viewer: Viewer): ListedProblem[] {
  const { course, problemPolicy } = needs;
  const byNumber = problemPolicy.list(viewer).toSorted((left, right) => placeOf(left) - placeOf(right));
  return summariseProblems(needs, viewer, course.inTeachingOrder(byNumber)).map((problem) => ({
    ...problem,
    lesson: course.lessons.find(({ problems }) => problems.includes(problem.slug)) ?? null,
  }));
}
