import { Store } from '../../platform/database/database.ts';
import type { CoursePerson } from './messages.ts';
import type { CourseRole } from './vocabulary.ts';

export interface CourseMember extends Omit<CoursePerson, 'role'> {
  courseId: number;
  identityId: number;
  userId: number;
  launchRole: CourseRole | null;
  launchedAt: number | null;
  /** Null if no list of members has had them. */
  listedRole: CourseRole | null;
  appliedRole: CourseRole | null;
}

const SELECT_MEMBER = `
  SELECT course_id AS courseId, identity_id AS identityId, user_id AS userId, subject, name, sort_name AS sortName,
         lti_members.email, student_id AS studentId, launch_role AS launchRole, launched_at AS launchedAt,
         listed_role AS listedRole, applied_role AS appliedRole
  FROM lti_members JOIN identities ON identities.id = identity_id WHERE course_id = ?`;

/** Moodle's non-editing teacher launches as an instructor and is listed as a learner. */
export function roleOf({ launchRole, listedRole }: CourseMember): CourseRole {
  if (launchRole === 'instructor' && listedRole === 'student') return 'assistant';
  return launchRole ?? listedRole ?? 'none';
}

export function isLearner(role: CourseRole): boolean {
  return role === 'student' || role === 'test';
}

/** Who is in each course, as its platform has said. */
export class CourseMembers extends Store {
  of(courseId: number): CourseMember[] {
    return this.db.all(SELECT_MEMBER, courseId);
  }

  find(courseId: number, userId: number): CourseMember | undefined {
    const theirs = 'SELECT id FROM identities WHERE user_id = ?';
    return this.db.get(`${SELECT_MEMBER} AND identity_id IN (${theirs})`, courseId, userId);
  }

  save(member: CourseMember): void {
    this.db.run(
      `REPLACE INTO lti_members (course_id, identity_id, name, sort_name, email, student_id,
         launch_role, launched_at, listed_role, applied_role)
       VALUES (@courseId, @identityId, @name, @sortName, @email, @studentId,
         @launchRole, @launchedAt, @listedRole, @appliedRole)`,
      member,
    );
  }
}
