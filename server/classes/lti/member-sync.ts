// Reads a course's members through Names and Roles.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { DAY_MS } from '../../platform/instant.ts';
import { oneAtATime } from '../../platform/one-at-a-time.ts';
import type { CourseMember } from './course-members.ts';
import type { Course } from './courses.ts';
import { enrolMembers } from './enrolment.ts';
import { type CoursePerson, listedMember } from './messages.ts';
import type { LtiNeeds } from './needs.ts';
import { identityFinder, withDetails } from './people.ts';
import { PlatformFault } from './requests.ts';
import type { Platform } from './schemas.ts';
import { type CourseRole, SCOPES } from './vocabulary.ts';

const REQUEST = { scope: SCOPES.members, type: 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json' };
const page = z.object({ members: z.array(listedMember) }).transform(({ members }) => members);

/** The newer of the two accounts counts, except where platforms are known to give both at once. */
function keepsLaunchRole(member: CourseMember, listedRole: CourseRole, askedAt: number): boolean {
  const { launchRole, launchedAt } = member;
  if ((launchedAt ?? 0) >= askedAt) return true;
  if (launchRole === 'test' && listedRole === 'student') return true;
  if (launchRole === 'instructor' && listedRole === 'student')
    return (member.listedRole ?? 'student') === 'student';
  // A platform's administrator, or its Student View, is in the course without being enrolled.
  const isGuest =
    listedRole === 'none' && (member.listedRole ?? 'none') === 'none' && launchRole !== 'student';
  return isGuest && (launchedAt ?? 0) > askedAt - DAY_MS;
}

function takeList(
  needs: LtiNeeds,
  platform: Platform,
  course: Course,
  people: CoursePerson[],
  askedAt: number,
): void {
  const { courseMembers } = needs;
  const identityOf = identityFinder(needs, platform);
  const unseen = new Map(courseMembers.of(course.id).map((member) => [member.subject, member]));
  const list = (member: CourseMember, listedRole: CourseRole) => {
    const launchRole = keepsLaunchRole(member, listedRole, askedAt) ? member.launchRole : null;
    const listed = { ...member, launchRole, listedRole };
    if (!isDeepStrictEqual(listed, unseen.get(member.subject))) courseMembers.save(listed);
    unseen.delete(member.subject);
  };
  const active = people.filter(({ role }) => role !== 'none');
  for (const person of active) {
    list(withDetails(needs, course.id, identityOf(person), person), person.role);
  }
  for (const member of [...unseen.values()]) list(member, 'none');
  enrolMembers(needs, course, courseMembers.of(course.id));
}

async function syncCourse(needs: LtiNeeds, courseId: number): Promise<void> {
  const { db, courses, platforms, platformClient, log } = needs;
  const { platformId = 0, membersUrl } = courses.find(courseId) ?? {};
  const platform = platforms.find(platformId);
  if (!platform) return;
  try {
    if (!membersUrl)
      throw new PlatformFault(
        'The platform does not share its list of members, so people join when they open a link',
      );
    const askedAt = Date.now();
    const people = await platformClient.readAll(platform, new URL(membersUrl), REQUEST, page);
    // Every course has someone in it, and nobody is removed on the word of a list that is not whole.
    if (people.length === 0) throw new PlatformFault("The platform's list of members is empty");
    db.transaction(() => {
      const course = courses.find(courseId);
      if (course) takeList(needs, platform, course, people, askedAt);
      courses.noteSync(courseId, null);
    });
  } catch (error) {
    if (platformClient.isClosed) return;
    if (!(error instanceof PlatformFault)) throw error;
    if (membersUrl)
      log.warn({ course: courseId, cause: error.message }, "a course's members could not be read");
    courses.noteSync(courseId, error.message);
  }
}

export class MemberSync {
  readonly #needs: LtiNeeds;
  readonly #syncs = new Map<number, () => Promise<void>>();

  constructor(needs: LtiNeeds) {
    this.#needs = needs;
  }

  /** It never fails. What the platform did wrong is noted on the course. */
  async sync(courseId: number): Promise<void> {
    const sync = this.#syncs.get(courseId) ?? oneAtATime(() => syncCourse(this.#needs, courseId));
    this.#syncs.set(courseId, sync);
    await sync().catch((error) =>
      this.#needs.log.error({ err: error }, "a course's members could not be stored"),
    );
  }

  async syncAll(): Promise<void> {
    for (const { id } of this.#needs.courses.connected({ withArchived: false }))
      if (!this.#needs.platformClient.isClosed) await this.sync(id);
  }
}
