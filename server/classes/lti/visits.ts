// Where a verified launch leads.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Response } from 'express';
import { signInBrowser } from '../../accounts/caller.ts';
import { Tickets } from '../../accounts/tickets.ts';
import type { StoredUser } from '../../accounts/users.ts';
import type { User } from '../../platform/http/access.ts';
import { HOUR_MS } from '../../platform/instant.ts';
import { classOf, setUpClass } from './class-set-up.ts';
import { roleOf } from './course-members.ts';
import type { Course } from './courses.ts';
import { enrolMembers, makeInstructor } from './enrolment.ts';
import type { MemberSync } from './member-sync.ts';
import type { Launch, Link } from './messages.ts';
import type { LtiNeeds } from './needs.ts';
import { identityFinder, withDetails } from './people.ts';
import type { Platform } from './schemas.ts';

/** How long a teacher's launch waits for the list of members, which goes on being read afterwards. */
const SYNC_PATIENCE_MS = 8000;

/** A launch that could not simply open something. */
export interface Visit extends Pick<Launch, 'link' | 'picking'> {
  userId: number;
  courseId: number;
}

export function visitTickets({ db }: LtiNeeds): Tickets<Visit> {
  return new Tickets(db, 'lti-visit', 8 * HOUR_MS);
}

/** The page that a link opens for someone in the course's class. Opening it also tells which column is the link's. */
export function openLink(needs: LtiNeeds, user: User, course: Course, link: Link | null): string | undefined {
  const { classPolicy, classes, courses, columns, outbox, contestChanges } = needs;
  const found = classOf(needs, course);
  const isInside = found && (classPolicy.isStaffOf(user, found) || classes.member(found.id, user.id));
  const target = isInside && link && courses.targetOf(course, link);
  if (!target) return undefined;
  const { contestId } = target;
  if (link.columnUrl) columns.assign(course.id, link.columnUrl, contestId);
  if (contestId === null) return `/classes/${found.id}`;
  // That a student can open it shows that it is published, and that they are enrolled.
  outbox.retryRefusedOf(contestId, user.id);
  contestChanges.announce(contestId);
  return `/contests/${contestId}`;
}

function enterCourse(
  needs: LtiNeeds,
  platform: Platform,
  courseId: number,
  { person, link }: Launch,
): Course {
  const { courses, courseMembers, users } = needs;
  const course = courses.find(courseId) as Course;
  const known = withDetails(needs, courseId, identityFinder(needs, platform)(person), person);
  const member = { ...known, launchRole: person.role, launchedAt: Date.now() };
  courseMembers.save(member);
  enrolMembers(needs, course, [member]);
  if (roleOf(member) !== 'instructor') return course;
  makeInstructor(needs, member.userId);
  const needsNoChoice =
    course.classId === null && courses.earlierClasses(course, link?.originId ?? null).length === 0;
  return needsNoChoice
    ? setUpClass(needs, users.byId(member.userId) as StoredUser, course, { way: 'new' })
    : course;
}

/** Signs the person in, and returns the page that they go on to. */
export async function receiveLaunch(
  needs: LtiNeeds & { memberSync: MemberSync },
  response: Response,
  { platform, launch }: { platform: Platform; launch: Launch },
): Promise<string> {
  const { db, users, courses, courseMembers, memberSync } = needs;
  const { person, link, picking } = launch;
  const account = () => users.byId(identityFinder(needs, platform)(person).userId) as StoredUser;
  signInBrowser(needs, response, db.transaction(account), 'lti');
  if (!launch.course) return '/';
  const { id: courseId } = courses.note(platform.id, launch.course);
  // The list tells a teacher from an assistant, so it is read before either is given a place.
  if (person.role === 'instructor' || person.role === 'assistant')
    await Promise.race([memberSync.sync(courseId), sleep(SYNC_PATIENCE_MS, undefined, { ref: false })]);
  const course = db.transaction(() => enterCourse(needs, platform, courseId, launch));
  const user = account();
  const member = courseMembers.find(courseId, user.id);
  const teaches = member !== undefined && roleOf(member) === 'instructor';
  const found = classOf(needs, course);
  // A platform may use one course year after year, so a teacher in an archived class is offered a new one.
  const page = teaches && found?.archivedAt ? undefined : openLink(needs, user, course, link);
  if (page) return page;
  const isPlainLink = link !== null && link.originId === null;
  if (!teaches && isPlainLink && found && needs.classPolicy.list(user).some(({ id }) => id === found.id))
    return `/classes/${found.id}`;
  return `/course-link#${visitTickets(needs).issue({ userId: user.id, courseId, link, picking }, user.id)}`;
}
