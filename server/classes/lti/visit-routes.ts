import { z } from 'zod';
import type { Contest } from '../../contests/contest.ts';
import type { User } from '../../platform/http/access.ts';
import { forbidden, HttpError, invalidField } from '../../platform/http/http-error.ts';
import { type Route, route } from '../../platform/http/route.ts';
import { classChoices, classOf, setUpClass } from './class-set-up.ts';
import { roleOf } from './course-members.ts';
import type { Course } from './courses.ts';
import { prepareAnswer } from './deep-linking.ts';
import { toolAddresses } from './handshake.ts';
import type { LtiNeeds } from './needs.ts';
import { classSetUp, type VisitView, visitView } from './schemas.ts';
import { openLink, type Visit, visitTickets } from './visits.ts';
import type { CourseRole } from './vocabulary.ts';

type OpenVisit = Visit & { course: Course; role: CourseRole };

function openVisit(needs: LtiNeeds, user: User, secret: string): OpenVisit {
  const visit = visitTickets(needs).read(secret);
  const course = visit?.userId === user.id ? needs.courses.find(visit.courseId) : undefined;
  if (!visit || !course)
    throw new HttpError(404, 'not-found', 'This page has expired. Open the link in your course again');
  const member = needs.courseMembers.find(course.id, user.id);
  return { ...visit, course, role: member ? roleOf(member) : 'none' };
}

function openAsInstructor(needs: LtiNeeds, user: User, secret: string): OpenVisit {
  const visit = openVisit(needs, user, secret);
  if (visit.role !== 'instructor') throw forbidden("Only the course's instructors may do this");
  return visit;
}

function obstacleIn(needs: LtiNeeds, { role, course, picking }: OpenVisit): string | null {
  const found = classOf(needs, course);
  if (role === 'instructor') return null;
  if (role === 'none')
    return 'You are neither a student nor a teacher in this course, so you have no place in its class.';
  if (picking) return "Only the course's instructors can add a link.";
  if (!found) return 'The course has no class here yet. An instructor has to open one of its links first.';
  if (found.archivedAt) return "The course's class has been archived.";
  return 'This link leads to no assignment yet. An instructor has to open it first.';
}

function describeVisit(needs: LtiNeeds, user: User, visit: OpenVisit): VisitView {
  const { course, link, role } = visit;
  const found = needs.classPolicy.list(user).find(({ id }) => id === course.classId);
  return {
    platform: needs.platforms.find(course.platformId)?.name ?? '',
    course: course.title,
    link: link?.title ?? null,
    obstacle: obstacleIn(needs, visit),
    class: found ? { ...found, isArchived: found.archivedAt !== null } : null,
    destination: openLink(needs, user, course, link) ?? null,
    choices: role === 'instructor' ? classChoices(needs, user, course, link?.originId ?? null) : null,
  };
}

function openChoice(
  needs: LtiNeeds,
  user: User,
  { classId }: Course,
  contestId: number | null,
): Contest | undefined {
  needs.classPolicy.openForManaging(user, classId ?? 0);
  if (contestId === null) return undefined;
  const contest = needs.contests.find(contestId);
  if (contest?.classId !== classId) throw invalidField('contestId', "is not in the course's class");
  return contest;
}

export function visitRoutes(needs: LtiNeeds): Route[] {
  const withTicket = z.object({ ticket: z.string().max(200) });
  return [
    route(
      'POST /lti-visits/read',
      'What a launch from a learning platform is waiting for',
      { access: 'user', body: withTicket, reply: visitView },
      ({ user, body }) => describeVisit(needs, user, openVisit(needs, user, body.ticket)),
    ),
    route(
      'POST /lti-visits/class',
      "Give a launch's course a class: a new one, a copy, or one that you have",
      { access: 'instructor', body: withTicket.extend({ choice: classSetUp }), reply: visitView },
      ({ user, body }) => {
        const visit = openAsInstructor(needs, user, body.ticket);
        return describeVisit(needs, user, {
          ...visit,
          course: setUpClass(needs, user, visit.course, body.choice),
        });
      },
    ),
    route(
      'POST /lti-visits/target',
      "Choose the assignment that a launch's link opens, or with null the class. Answers with the page to go on to",
      {
        access: 'instructor',
        body: withTicket.extend({ contestId: z.number().nullable() }),
        reply: z.object({ url: z.string() }),
      },
      ({ user, body, request }) => {
        const { course, link, picking } = openAsInstructor(needs, user, body.ticket);
        const contest = openChoice(needs, user, course, body.contestId);
        if (contest) needs.columns.setPaused(course.id, contest.id, false);
        if (picking)
          return { url: prepareAnswer(needs, course, picking, contest, toolAddresses(request).launchUrl) };
        if (link) needs.courses.chooseForLink(course.id, link, body.contestId);
        return { url: openLink(needs, user, course, link) ?? '/classes' };
      },
    ),
  ];
}
