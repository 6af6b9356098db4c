// The names that LTI 1.3 gives to claims, scopes and roles.

export const SPEC = 'https://purl.imsglobal.org/spec/';
export const CLAIM = `${SPEC}lti/claim/` as const;
export const LINKING_CLAIM = `${SPEC}lti-dl/claim/` as const;

export const SCOPES = {
  columns: `${SPEC}lti-ags/scope/lineitem`,
  readColumns: `${SPEC}lti-ags/scope/lineitem.readonly`,
  scores: `${SPEC}lti-ags/scope/score`,
  results: `${SPEC}lti-ags/scope/result.readonly`,
  members: `${SPEC}lti-nrps/scope/contextmembership.readonly`,
};

const MEMBERSHIP = 'http://purl.imsglobal.org/vocab/lis/v2/membership';
const TEST_USER = 'http://purl.imsglobal.org/vocab/lti/system/person#TestUser';

/** `test` is Canvas's Student View. Observers and designers have `none`. */
export type CourseRole = 'instructor' | 'assistant' | 'student' | 'test' | 'none';

/** Only roles in the course count: a student may well be an instructor of the institution. */
export function roleAtLaunch(roles: string[]): CourseRole {
  // Canvas gives its assistants the instructor's role as well.
  if (roles.some((role) => role.startsWith(`${MEMBERSHIP}/Instructor#TeachingAssistant`))) return 'assistant';
  if (roles.includes(`${MEMBERSHIP}#Instructor`)) return 'instructor';
  if (!roles.includes(`${MEMBERSHIP}#Learner`)) return 'none';
  return roles.includes(TEST_USER) ? 'test' : 'student';
}

/** Moodle's list of members shortens the roles. */
export function roleInList(roles: string[]): CourseRole {
  return roleAtLaunch(roles.map((role) => (role.includes(':') ? role : `${MEMBERSHIP}#${role}`)));
}
