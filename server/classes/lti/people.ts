// From a platform's people to accounts and members.
import type { Identity } from '../../accounts/identities.ts';
import { usernameDispenser, wantedUsername } from '../../accounts/usernames.ts';
import type { CourseMember } from './course-members.ts';
import type { CoursePerson } from './messages.ts';
import type { LtiNeeds } from './needs.ts';
import { identityAt } from './platforms.ts';
import type { Platform } from './schemas.ts';

/** For use within one transaction. Someone new gets an account, whoever else has their name or address. */
export function identityFinder(
  { identities, users }: LtiNeeds,
  platform: Platform,
): (person: CoursePerson) => Identity {
  const freeUsername = usernameDispenser((username) => users.find(username) !== undefined);
  return ({ subject, name, email }) => {
    const key = identityAt(platform, subject);
    const known = identities.find(key);
    if (known) return known;
    const username = freeUsername(wantedUsername({ login: '', email, name, studentId: 'member' }));
    return identities.add(users.createWithoutPassword(username), key, platform.name);
  };
}

/** A platform's privacy settings can leave any detail out, which takes nothing away. */
export function withDetails(
  { courseMembers }: LtiNeeds,
  courseId: number,
  identity: Identity,
  person: CoursePerson,
): CourseMember {
  const known = courseMembers.find(courseId, identity.userId);
  const detail = (field: 'name' | 'sortName' | 'email' | 'studentId') =>
    person[field] || (known?.[field] ?? '');
  return {
    ...{ launchRole: null, launchedAt: null, listedRole: null, appliedRole: null },
    ...known,
    ...{ courseId, identityId: identity.id, userId: identity.userId, subject: person.subject },
    ...{
      name: detail('name'),
      sortName: detail('sortName'),
      email: detail('email'),
      studentId: detail('studentId'),
    },
  };
}
