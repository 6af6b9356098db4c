// Who may call the routes of single sign-on, learning platforms, mail and data care.
import { visitTickets } from '../../../server/classes/lti/visits.ts';
import { PASSWORD } from '../../support/caller.ts';
import { addContest } from '../../support/contests.ts';
import { ADMIN, ANYONE, body, OWNER, type Rule, SIGNED_IN, TEACHERS } from './rules.ts';
import { newClass } from './teaching-table.ts';

/** Nothing is set up on this site, so a caller who is let in meets that instead. */
const unlessSetUp = (value?) => () => ({ body: value, acceptance: 409 });
const incomplete = () => ({ body: {}, acceptance: 400 });
const withoutSecret = {
  allow: [],
  with: body({ ticket: '', secret: '', username: 'author', password: PASSWORD, newPassword: PASSWORD }),
};

/** It is never called: its courses name no service. */
const platformForm = ({ site, unique }) => ({
  ...{ name: 'Moodle', issuer: site.url, clientId: unique(), deploymentIds: ['1'] },
  ...{ authorizationUrl: site.url, tokenUrl: site.url, keySetUrl: site.url },
});
const withPlatform = (context) => ({
  ...context.site.services.lti.platforms.add(platformForm(context)),
  body: platformForm(context),
});

const LINK = { id: '1', title: 'Week 1', originId: null, isToClass: false, columnUrl: null };

async function inCourse(context) {
  const { courses } = context.site.services.lti;
  const { id } = await newClass(context);
  const facts = {
    contextId: '1',
    title: 'Algorithms',
    membersUrl: null,
    columnsUrl: null,
    scopes: [],
    history: [],
  };
  const { id: courseId } = courses.note(withPlatform(context).id, facts);
  courses.setClass(courseId, id);
  courses.chooseForLink(courseId, LINK, null);
  return { id, courseId, linkId: courses.links(courseId)[0].id };
}

/** The owner's launch, which nobody else can use. */
const visiting = (values) => async (context) => {
  const { lti, identities } = context.site.services;
  const { courseId } = await inCourse(context);
  const userId = context.users.owner.id;
  const { id: identityId } = identities.add(
    userId,
    { kind: 'lti', issuer: context.unique(), subject: '1' },
    'Moodle',
  );
  const details = {
    name: '',
    sortName: '',
    email: '',
    studentId: '',
    launchedAt: 0,
    listedRole: null,
    appliedRole: null,
  };
  lti.courseMembers.save({ ...details, courseId, identityId, launchRole: 'instructor' });
  return {
    body: { ticket: visitTickets(lti).issue({ userId, courseId, link: LINK, picking: null }), ...values },
  };
};

const newUser = async ({ site, unique }) => (await site.signedIn('user', unique())).user;
const connect = ({ site, unique }, { id }) =>
  site.services.identities.add(id, { kind: 'oidc', issuer: unique(), subject: '1' }, 'University');

export const CAMPUS_TABLE: Record<string, Rule> = {
  'POST /auth/oidc/start': { allow: ANYONE, with: unlessSetUp({}) },
  'GET /auth/oidc/callback': { allow: ANYONE },
  'GET /auth/oidc/refusal': { allow: [], with: () => ({ query: 'ticket=' }) },
  'POST /auth/oidc/newcomer': withoutSecret,
  'POST /auth/oidc/account': withoutSecret,
  'POST /auth/oidc/link': withoutSecret,
  'POST /auth/confirm-email': withoutSecret,
  'POST /auth/new-password': withoutSecret,
  'POST /auth/forgot-password': { allow: ANYONE, with: unlessSetUp({ name: 'author' }) },

  'GET /account/access': { allow: SIGNED_IN },
  'GET /account/export.zip': { allow: SIGNED_IN },
  'POST /account/identities': { allow: SIGNED_IN, with: unlessSetUp({ currentPassword: PASSWORD }) },
  'DELETE /account/identities/:id': {
    allow: ['author'],
    with: (context) => connect(context, context.users.author),
  },
  'POST /account/join': { allow: SIGNED_IN, with: incomplete },
  'PUT /account/email': {
    allow: SIGNED_IN,
    with: unlessSetUp({ email: 'ann@example.edu', currentPassword: PASSWORD }),
  },
  'DELETE /account/email': { allow: SIGNED_IN },

  'GET /admin/oidc': { allow: ADMIN },
  'PUT /admin/oidc': { allow: ADMIN, with: incomplete },
  'DELETE /admin/oidc': { allow: ADMIN },
  'POST /admin/oidc/trial': { allow: ADMIN, with: unlessSetUp() },
  'GET /admin/mail': { allow: ADMIN },
  'PUT /admin/mail': { allow: ADMIN, with: incomplete },
  'DELETE /admin/mail': { allow: ADMIN },
  'POST /admin/mailed-invitations': { allow: ADMIN, with: unlessSetUp({ emails: ['ann@example.edu'] }) },
  'GET /admin/sign-ins': { allow: ADMIN },
  'GET /admin/upkeep': { allow: ADMIN },
  'PUT /admin/backups': { allow: ADMIN, with: body({ everyHours: 0, keep: 1 }) },
  'POST /admin/backups': { allow: ADMIN },
  'POST /admin/sweep': { allow: ADMIN },

  'GET /admin/users/:id/export.zip': { allow: ADMIN, with: newUser },
  'GET /admin/users/:id/access': { allow: ADMIN, with: newUser },
  'POST /admin/users/:id/anonymise': { allow: ADMIN, with: newUser },
  'DELETE /admin/users/:id': { allow: ADMIN, with: newUser },
  'DELETE /admin/users/:id/identities/:identityId': {
    allow: ADMIN,
    async with(context) {
      const user = await newUser(context);
      return { id: user.id, identityId: connect(context, user).id };
    },
  },

  'GET /admin/lti-platforms': { allow: ADMIN },
  'POST /admin/lti-platforms': { allow: ADMIN, with: (context) => ({ body: platformForm(context) }) },
  'POST /admin/lti-registration-link': { allow: ADMIN, with: body({ name: 'Moodle' }) },
  'PUT /admin/lti-platforms/:id': { allow: ADMIN, with: withPlatform },
  'DELETE /admin/lti-platforms/:id': { allow: ADMIN, with: withPlatform },
  'POST /lti-visits/read': { allow: ['owner'], with: visiting({}) },
  'POST /lti-visits/class': { allow: ['owner'], with: visiting({ choice: { way: 'new' } }) },
  'POST /lti-visits/target': { allow: ['owner'], with: visiting({ contestId: null }) },

  'POST /classes/:id/invitations': {
    allow: OWNER,
    with: async (context) => ({ ...(await newClass(context)), acceptance: 409 }),
  },
  'GET /classes/:id/course': { allow: TEACHERS, with: inCourse },
  'POST /classes/:id/course/members': { allow: TEACHERS, with: inCourse },
  'POST /classes/:id/course/grades': { allow: TEACHERS, with: inCourse },
  'DELETE /classes/:id/course/links/:linkId': { allow: OWNER, with: inCourse },
  'DELETE /classes/:id/course': { allow: OWNER, with: inCourse },
  'PUT /classes/:id/course/assignments/:contestId': {
    allow: OWNER,
    async with(context) {
      const { id } = await inCourse(context);
      const contestId = addContest(
        context.site,
        { user: context.users.owner },
        { problems: ['contested'], classId: id },
      );
      return { id, contestId, body: { isPaused: true } };
    },
  },
};
