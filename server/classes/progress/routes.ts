import { z } from 'zod';
import { phaseOf } from '../../contests/schedule.ts';
import type { User } from '../../platform/http/access.ts';
import { notFound } from '../../platform/http/http-error.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import { toInstant } from '../../platform/instant.ts';
import { visibleContests } from '../assignments.ts';
import type { Member, StoredClass } from '../classes.ts';
import { readSheet } from '../grades/gradebook.ts';
import type { ClassNeeds } from '../needs.ts';
import { studentParams } from '../schemas.ts';
import {
  assignmentProgress,
  type OwnAssignment,
  ownAssignment,
  type StudentHistory,
  studentHistory,
} from './schemas.ts';
import { readProgress } from './who-is-stuck.ts';

async function readHistory(needs: ClassNeeds, viewer: User, found: StoredClass, member: Member) {
  const { participants, contests } = needs;
  const assignments: StudentHistory['assignments'] = [];
  for (const contest of contests.ofClass(found.id).filter((each) => phaseOf(each) !== 'upcoming')) {
    const { assignment, gradesOf } = await readSheet(needs, viewer, contest);
    const { grades } = gradesOf(member.userId);
    const participant = participants.rankedOfUser(contest.id, member.userId);
    const sent = participant ? participants.submissionsOf(participant.id) : [];
    const problems = assignment.problems.map((problem, index) => {
      const problemId = contest.problems.find(({ slug }) => slug === problem.slug)?.id;
      const attempts = sent
        .filter((submission) => submission.problemId === problemId)
        .map((submission) => ({ ...submission, createdAt: toInstant(submission.createdAt) }));
      return { ...problem, grade: grades[index] ?? null, attempts };
    });
    assignments.push({ ...assignment, problems });
  }
  return { ...member, assignments };
}

/** The soonest deadline first. */
async function listOwnAssignments(needs: ClassNeeds, student: User): Promise<OwnAssignment[]> {
  const { classes, results } = needs;
  const attended = classes
    .list(student.id)
    .filter(({ id, archivedAt }) => !archivedAt && classes.member(id, student.id));
  const items: OwnAssignment[] = [];
  for (const found of attended) {
    for (const contest of visibleContests(needs, student, found)) {
      const { assignment, gradesOf } = await readSheet(needs, student, contest);
      const { grades, score, maxScore } = gradesOf(student.id);
      const own = results.ofUser(contest, student.id).byUser.get(student.id);
      const solved = grades.filter(
        (grade, index) => grade?.byHand?.isExcused || own?.[index]?.isSolved,
      ).length;
      const progress = grades.length > 0 ? { solved, problems: grades.length, score, maxScore } : null;
      items.push({ ...assignment, classId: found.id, className: found.name, progress });
    }
  }
  return items.sort((one, other) => one.endsAt.localeCompare(other.endsAt));
}

export function classProgressRoutes(needs: ClassNeeds): Route[] {
  const { classes, classPolicy, contestPolicy } = needs;
  return [
    route(
      'GET /contests/:id/progress',
      'Who has not started, who is stuck and who is done, with the failures grouped by their cause',
      { access: 'staff', params: idParams, reply: assignmentProgress },
      ({ user, params }) => readProgress(needs, contestPolicy.openAsStaff(user, params.id)),
    ),
    route(
      'GET /classes/:id/students/:userId',
      "A student's grades and attempts in each assignment",
      { access: 'staff', params: studentParams, reply: studentHistory },
      ({ user, params }) => {
        const found = classPolicy.openAsStaff(user, params.id);
        const member = classes.member(found.id, params.userId);
        if (!member) throw notFound('student in this class');
        return readHistory(needs, user, found, member);
      },
    ),
    route(
      'GET /assignments',
      'List the assignments of the classes that you attend, with your progress, the soonest deadline first',
      { access: 'user', reply: z.object({ items: z.array(ownAssignment) }) },
      async ({ user }) => ({ items: await listOwnAssignments(needs, user) }),
    ),
  ];
}
