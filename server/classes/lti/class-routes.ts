// What a class's staff see and can do about its course.
import { z } from 'zod';
import type { User } from '../../platform/http/access.ts';
import { notFound } from '../../platform/http/http-error.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import { toInstant } from '../../platform/instant.ts';
import type { StoredClass } from '../classes.ts';
import { isLearner, roleOf } from './course-members.ts';
import type { Course } from './courses.ts';
import type { GradeReturn } from './grades/grade-return.ts';
import { describeReturn } from './grades/status.ts';
import type { MemberSync } from './member-sync.ts';
import type { LtiNeeds } from './needs.ts';
import { type CourseStatus, courseStatus } from './schemas.ts';

interface Needs extends LtiNeeds {
  memberSync: MemberSync;
  gradeReturn: GradeReturn;
}

function courseOf({ courses }: Needs, { id }: StoredClass): Course & { classId: number } {
  const course = courses.ofClass(id);
  if (!course) throw notFound('course for this class');
  return { ...course, classId: id };
}

async function describeCourse(needs: Needs, viewer: User, classId: number): Promise<CourseStatus> {
  const { classPolicy, classes, contests, courses, courseMembers, platforms } = needs;
  const course = courseOf(needs, classPolicy.openAsStaff(viewer, classId));
  const learners = courseMembers.of(course.id).filter((member) => isLearner(roleOf(member)));
  const inCourse = new Set(learners.map(({ userId }) => userId));
  const assignments: CourseStatus['assignments'] = [];
  for (const contest of contests.ofClass(classId))
    assignments.push(await describeReturn(needs, course, contest));
  return {
    platform: platforms.find(course.platformId)?.name ?? '',
    course: course.title,
    syncedAt: course.syncedAt === null ? null : toInstant(course.syncedAt),
    syncFault: course.syncFault,
    outsiders: classes.members(classId).filter(({ userId }) => !inCourse.has(userId)),
    assignments,
    links: courses.links(course.id).map((link) => ({
      ...link,
      opens: assignments.find(({ id }) => id === link.contestId)?.title ?? null,
    })),
  };
}

export function classCourseRoutes(needs: Needs): Route[] {
  const { db, classPolicy, contests, courses, columns, outbox, memberSync, gradeReturn, audit } = needs;
  const manage = (viewer: User, classId: number) =>
    courseOf(needs, classPolicy.openForManaging(viewer, classId));
  const forStaff = { access: 'staff', params: idParams } as const;
  return [
    route(
      'GET /classes/:id/course',
      "A class's course on a learning platform, and the grades that have not arrived there",
      { ...forStaff, reply: courseStatus },
      ({ user, params }) => describeCourse(needs, user, params.id),
    ),
    route('POST /classes/:id/course/members', "Read the course's members now", forStaff, ({ user, params }) =>
      memberSync.sync(courseOf(needs, classPolicy.openAsStaff(user, params.id)).id),
    ),
    route(
      'POST /classes/:id/course/grades',
      'Send the grades that have not arrived again, now',
      forStaff,
      ({ user, params }) => {
        const course = courseOf(needs, classPolicy.openAsStaff(user, params.id));
        outbox.retryAllOf(course.id);
        gradeReturn.hurry(course);
      },
    ),
    route(
      'PUT /classes/:id/course/assignments/:contestId',
      "Pause or resume sending an assignment's grades",
      {
        access: 'instructor',
        params: idParams.extend({ contestId: idParams.shape.id }),
        body: z.object({ isPaused: z.boolean() }),
      },
      ({ user, params, body: { isPaused } }) => {
        const course = manage(user, params.id);
        const contest = contests.find(params.contestId);
        if (contest?.classId !== course.classId) throw notFound('assignment in this class');
        columns.setPaused(course.id, contest.id, isPaused);
        audit.record(
          user,
          `${isPaused ? 'paused' : 'resumed'} sending the grades of contest`,
          String(contest.id),
          contest.title,
        );
        gradeReturn.hurry(course);
      },
    ),
    route(
      'DELETE /classes/:id/course/links/:linkId',
      'Forget what a link opens, so that the next instructor who opens it is asked',
      { access: 'instructor', params: idParams.extend({ linkId: idParams.shape.id }) },
      ({ user, params }) => {
        if (!courses.forgetLink(manage(user, params.id).id, params.linkId)) throw notFound('link');
      },
    ),
    route(
      'DELETE /classes/:id/course',
      'Part a class from its course. Both keep their people and grades',
      { access: 'instructor', params: idParams },
      ({ user, params }) => {
        const found = classPolicy.openForManaging(user, params.id);
        const course = courseOf(needs, found);
        db.transaction(() => {
          courses.setClass(course.id, null);
          audit.record(user, 'disconnected the class', found.name, `from the course ${course.title}`);
        });
      },
    ),
  ];
}
