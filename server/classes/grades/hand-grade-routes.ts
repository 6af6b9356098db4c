import { z } from 'zod';
import { toHundredths } from '../../contests/formats/format.ts';
import type { GradeChange } from '../../contests/hand-grades.ts';
import type { User } from '../../platform/http/access.ts';
import { invalidField, notFound } from '../../platform/http/http-error.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import { toInstant } from '../../platform/instant.ts';
import type { ClassNeeds } from '../needs.ts';
import { gradeChange, gradeRequest } from './schemas.ts';

const gradeParams = idParams.extend({ userId: idParams.shape.id, label: z.string() });
type GradeParams = z.infer<typeof gradeParams>;

function openGrade(needs: ClassNeeds, viewer: User, { id, userId, label }: GradeParams) {
  const { contests, contestPolicy, participants, users } = needs;
  const contest = contestPolicy.openAsStaff(viewer, id);
  const problem = contests.problemsOf(id).find((held) => held.label === label);
  if (!problem) throw notFound('problem in this contest');
  const student = users.byId(userId);
  const participant = participants.rankedOfUser(id, userId);
  if (!student || !(participant || participants.isInClass(contest.classId, userId)))
    throw notFound('student here');
  return { contest, problem, student, participant };
}

function changeGrade(
  needs: ClassNeeds,
  actor: User,
  params: GradeParams,
  { kind, score, reason }: Pick<GradeChange, 'kind' | 'score' | 'reason'>,
): void {
  const { db, handGrades, audit, audiences, contestChanges } = needs;
  const { contest, problem, student, participant } = openGrade(needs, actor, params);
  const { id: problemId, maxScore, label } = problem;
  if (score > toHundredths(maxScore))
    throw invalidField('score', `must be at most ${toHundredths(maxScore)}`);
  db.transaction(() => {
    handGrades.record(contest.id, actor.id, { problemId, userId: student.id, kind, score, maxScore, reason });
    const outcome = kind === 'set' ? score : kind;
    audit.record(
      actor,
      'changed a grade of',
      student.username,
      `${label} in contest ${contest.id}: ${outcome}`,
    );
  });
  contestChanges.touch({ contestId: contest.id, participantId: participant?.id ?? null });
  audiences.tell(contest.id, 'contest', (viewer) => viewer?.id === student.id);
}

export function handGradeRoutes(needs: ClassNeeds): Route[] {
  const forStaff = { access: 'staff', params: gradeParams } as const;
  return [
    route(
      'PUT /contests/:id/grades/:userId/:label',
      "Set a student's grade on a problem, or excuse them from it. No rejudge or later submission changes it",
      { ...forStaff, body: gradeRequest },
      ({ user, params, body: { score = 0, excused, reason } }) =>
        changeGrade(needs, user, params, {
          kind: excused ? 'excused' : 'set',
          score: toHundredths(score),
          reason,
        }),
    ),
    route(
      'DELETE /contests/:id/grades/:userId/:label',
      'Withdraw a grade that was set by hand, so that the submissions count again',
      forStaff,
      ({ user, params }) => changeGrade(needs, user, params, { kind: 'withdrawn', score: 0, reason: '' }),
    ),
    route(
      'GET /contests/:id/grades/:userId/:label',
      'Every change by hand to a grade, newest first',
      { ...forStaff, reply: z.object({ items: z.array(gradeChange) }) },
      ({ user, params }) => {
        const { contest, problem, student } = openGrade(needs, user, params);
        const changes = needs.handGrades
          .history(contest.id, student.id)
          .filter(({ problemId }) => problemId === problem.id);
        return {
          items: changes.reverse().map((change) => ({ ...change, createdAt: toInstant(change.createdAt) })),
        };
      },
    ),
  ];
}
