// Who may call the routes of classes and contests.
import { addContest, addEntry, apiSubmission, MINUTE } from '../../support/contests.ts';
import {
  ANYONE,
  appointHelpers,
  body,
  INSIDERS,
  OWNER,
  type Rule,
  SIGNED_IN,
  SOLE_OWNER,
  STAFF,
  staffRules,
  TEACHERS,
} from './rules.ts';

const FORM = { title: 'Round', problems: ['open'], start: '2030-01-01T09:00', durationMinutes: 60 };

export async function newClass({ site, users, callers }) {
  const created = (await callers.owner.post('/classes', { name: 'Algorithms' })).body;
  site.services.classes.join(created.id, users.author.id, 'Author');
  appointHelpers({ site, users }, { kind: 'class', id: created.id });
  return created;
}

const inClass = (value?) => async (context) => ({ id: (await newClass(context)).id, body: value });

async function withStudent(context) {
  const { id } = await newClass(context);
  const username = context.unique();
  await context.callers.owner.post(`/classes/${id}/roster`, { text: `Name,Username\nAda Lo,${username}` });
  return { id, userId: context.site.services.users.find(username).id };
}

/** Open by code, which only the author has used. It has a problem to itself, since a contest turns Explain off. */
function newContest({ site, users }, settings = {}) {
  const id = addContest(
    site,
    { user: users.owner },
    { problems: ['contested'], access: 'code', ...settings },
  );
  const { id: participantId } = site.services.participants.add(id, users.author.id, 'author');
  appointHelpers({ site, users }, { kind: 'contest', id });
  return { id, participantId };
}

const inContest = (value?) => (context) => ({ ...newContest(context), body: value });
const inEndedContest = (context) => newContest(context, { startsAt: Date.now() - 500 * MINUTE });

function withEntries(context) {
  const { id } = newContest(context);
  const entry = { minute: 1, problem: 'contested', verdict: 'AC' } as const;
  const [left, right] = [1, 2].map(() => addEntry(context.site, id, { user: context.users.author }, entry));
  return { id, left, right };
}

const reading = { allow: INSIDERS, with: inContest() };
const managing = { allow: OWNER, with: inContest() };
const overseeing = { allow: TEACHERS, with: inContest() };
const grading = (value?) => ({
  allow: TEACHERS,
  with: (context) => ({ ...newContest(context), userId: context.users.author.id, label: 'A', body: value }),
});

/** The author's, with a question of theirs. */
async function commented(context) {
  const { id } = newContest(context, { format: 'homework' });
  const entry = { minute: 1, problem: 'contested', verdict: 'WA' } as const;
  const submissionId = addEntry(context.site, id, { user: context.users.author }, entry);
  const asked = await context.callers.author.post(`/submissions/${submissionId}/comments`, { text: 'Why?' });
  return { id: submissionId, commentId: asked.body.id };
}
const commenting = (value?) => ({
  allow: INSIDERS,
  with: async (context) => ({ ...(await commented(context)), body: value }),
});
const ALL_STAFF = ['assistant', ...STAFF];

const importingTeams = {
  allow: OWNER,
  with: inContest({ files: [{ name: 'teams.json', base64: btoa('[]') }] }),
};
const submitting = {
  allow: INSIDERS,
  async with(context) {
    const problemId = context.site.services.catalogue.find('contested').id;
    return { ...newContest(context), body: await apiSubmission(problemId, { 'a.js': '// tried' }) };
  },
};

const contestApiRules = (base: string): Record<string, Rule> => ({
  [`GET ${base}`]: { allow: ANYONE },
  [`GET ${base}/contests`]: { allow: ANYONE },
  ...Object.fromEntries(
    ['', '/access', '/state', '/scoreboard', '/event-feed'].map((tail) => [
      `GET ${base}/contests/:id${tail}`,
      reading,
    ]),
  ),
  [`GET ${base}/contests/:id/:collection`]: {
    allow: INSIDERS,
    with: (context) => ({ ...newContest(context), collection: 'teams' }),
  },
  [`GET ${base}/contests/:id/:collection/:objectId`]: {
    allow: INSIDERS,
    with: (context) => {
      const { id, participantId } = newContest(context);
      return { id, collection: 'teams', objectId: participantId };
    },
  },
  [`POST ${base}/contests/:id/submissions`]: submitting,
  [`GET ${base}/contests/:id/submissions/:submissionId/files`]: {
    allow: INSIDERS,
    with: (context) => {
      const { id, left } = withEntries(context);
      // A rival can see the contest, but not the source.
      context.site.services.participants.add(id, context.users.user.id, 'user');
      return { id, submissionId: left };
    },
  },
});

// Staff can see the contest but may not take part, which is a 409.
const takingPart = (prepare) => ({
  allow: ['author'],
  with: (context) => ({ ...prepare(context), refusal: 409 }),
});

export const TEACHING_TABLE: Record<string, Rule> = {
  'GET /classes': { allow: SIGNED_IN },
  'POST /classes': { allow: STAFF, with: body({ name: 'Algorithms' }) },
  'POST /classes/join': {
    allow: SIGNED_IN,
    with: async (context) => ({ body: { code: (await newClass(context)).joinCode }, acceptance: 409 }),
  },
  'GET /classes/:id': { allow: INSIDERS, with: inClass() },
  'PATCH /classes/:id': { allow: OWNER, with: inClass({ name: 'Renamed' }) },
  'POST /classes/:id/join-code': { allow: OWNER, with: inClass() },
  'DELETE /classes/:id/join-code': { allow: OWNER, with: inClass() },
  'GET /classes/:id/students': { allow: TEACHERS, with: inClass() },
  'DELETE /classes/:id/students/:userId': { allow: OWNER, with: withStudent },
  'POST /classes/:id/students/:userId/password': { allow: OWNER, with: withStudent },
  'POST /classes/:id/roster/preview': { allow: OWNER, with: inClass({ text: 'Name\nAda Lo' }) },
  'POST /classes/:id/roster': { allow: OWNER, with: inClass({ text: 'Name\nAda Lo' }) },
  'GET /classes/:id/contests': { allow: INSIDERS, with: inClass() },
  'GET /classes/:id/gradebook': { allow: INSIDERS, with: inClass() },
  'GET /classes/:id/gradebook.csv': { allow: TEACHERS, with: inClass() },
  'GET /classes/:id/sources.zip': { allow: TEACHERS, with: inClass() },
  'GET /classes/:id/students/:userId': { allow: TEACHERS, with: withStudent },
  'PATCH /classes/:id/students/:userId': {
    allow: OWNER,
    with: async (context) => ({ ...(await withStudent(context)), body: { timeFactor: 1.5 } }),
  },
  'POST /classes/:id/copy': { allow: OWNER, with: inClass({ name: 'Spring', shiftDays: 140 }) },
  'POST /classes/:id/archive': { allow: OWNER, with: inClass() },
  'DELETE /classes/:id/archive': { allow: OWNER, with: inClass() },
  'DELETE /classes/:id': { allow: SOLE_OWNER, with: inClass() },
  ...staffRules('/classes/:id', TEACHERS, inClass()),
  'GET /assignments': { allow: SIGNED_IN },

  'GET /submissions/:id/comments': commenting(),
  'POST /submissions/:id/comments': commenting({ line: 1, text: 'Look here.' }),
  'POST /submissions/:id/comments/read': commenting({ upTo: 1 }),
  'DELETE /submissions/:id/comments/:commentId': { allow: ['author', ...OWNER], with: commented },
  'POST /contests/:id/comments': {
    allow: TEACHERS,
    with: (context) => {
      const { id, left } = withEntries(context);
      return { id, body: { submissions: [left], text: 'Look again.' } };
    },
  },
  'GET /feedback': { allow: SIGNED_IN },
  'GET /saved-comments': { allow: ALL_STAFF },
  'POST /saved-comments': { allow: ALL_STAFF, with: body({ text: 'Mind the overflow.' }) },
  'DELETE /saved-comments/:id': {
    allow: ['assistant'],
    async with({ callers }) {
      await callers.assistant.post('/saved-comments', { text: 'Mind the overflow.' });
      return (await callers.assistant.get('/saved-comments')).body.items[0];
    },
  },
  'GET /contests/:id/grades/:userId/:label': grading(),
  'PUT /contests/:id/grades/:userId/:label': grading({ score: 60, reason: 'Right idea' }),
  'DELETE /contests/:id/grades/:userId/:label': grading(),
  'GET /contests/:id/progress': overseeing,
  'GET /contests/:id/sources.zip': overseeing,
  'POST /contests/:id/start': takingPart((context) =>
    newContest(context, { exam: { minutes: 30, addresses: [], closesSite: false } }),
  ),
  ...staffRules('/contests/:id', TEACHERS, inContest()),

  'GET /contests': { allow: ANYONE },
  'POST /contests': { allow: STAFF, with: body(FORM) },
  'GET /contests/:id': reading,
  'DELETE /contests/:id': managing,
  'GET /contests/:id/settings': managing,
  'PUT /contests/:id/settings': { allow: OWNER, with: inContest(FORM) },
  'POST /contests/:id/extend': { allow: OWNER, with: inContest({ minutes: 5 }) },
  'POST /contests/:id/thaw': { allow: OWNER, with: inEndedContest },
  'POST /contests/join': {
    allow: ['user', 'author', 'instructor'],
    with: (context) => {
      const { joinCode } = context.site.services.contests.find(newContest(context).id);
      return { body: { code: joinCode }, refusal: 409 };
    },
  },
  'POST /contests/:id/join': takingPart(inContest({})),
  'POST /contests/:id/leave': reading,
  'POST /contests/:id/virtual': takingPart(inEndedContest),
  'GET /contests/:id/participants': overseeing,
  'PATCH /contests/:id/participants/:participantId': { allow: OWNER, with: inContest({ extraMinutes: 5 }) },
  'POST /contests/:id/participants': { allow: OWNER, with: inContest({ username: 'target' }) },
  'PUT /contests/:id/participants/:participantId/members/:username': {
    allow: OWNER,
    with: (context) => ({ ...newContest(context, { teamSize: 2 }), username: 'target' }),
  },
  'DELETE /contests/:id/participants/:participantId/members/:username': {
    allow: OWNER,
    with: (context) => ({ ...newContest(context), username: 'author' }),
  },
  'GET /problems/:slug/uses': { allow: OWNER, with: () => ({ slug: 'private' }) },
  'GET /contests/:id/problems': overseeing,
  'POST /contests/:id/problems/:slug/update': {
    allow: OWNER,
    with: (context) => ({ ...newContest(context), slug: 'contested', acceptance: 409 }),
  },
  'GET /contests/:id/problems/:slug/files/*path': {
    allow: INSIDERS,
    with: (context) => ({ ...newContest(context), slug: 'contested', path: 'attachments/notes.txt' }),
  },
  'GET /contests/:id/clarifications': reading,
  'POST /contests/:id/clarifications': takingPart(inContest({ text: 'Can n be 0?' })),
  'POST /contests/:id/announcements': { allow: TEACHERS, with: inContest({ text: 'It can.' }) },
  'PUT /contests/:id/clarifications/:clarificationId/answer': {
    allow: TEACHERS,
    with: (context) => {
      const { id, participantId } = newContest(context);
      const clarificationId = context.site.services.clarifications.ask(id, null, participantId, 'Why?');
      return { id, clarificationId, body: { text: 'Because.' } };
    },
  },
  'GET /contests/:id/scoreboard': reading,
  'GET /contests/:id/scoreboard.csv': reading,
  'GET /contests/:id/leaders': reading,
  'GET /contests/:id/problem-statistics': reading,
  'GET /contests/:id/events': reading,
  'GET /contests/:id/resolution': { allow: TEACHERS, with: inEndedContest },
  'GET /contests/:id/similarity': overseeing,
  'GET /contests/:id/similarity/:left/:right': { allow: TEACHERS, with: withEntries },

  'POST /contests/:id/teams/preview': importingTeams,
  'POST /contests/:id/teams': importingTeams,

  ...contestApiRules('/contest-api'),
  ...contestApiRules('/contest-api/strict'),
  'GET /contest-api/strict/api/contests': { allow: SIGNED_IN },
  'GET /contest-api/strict/api/contests/:id/languages': reading,
  'GET /contest-api/strict/api/contests/:id/problems': reading,
  'POST /contest-api/strict/api/contests/:id/submissions': submitting,
  'GET /contest-api/strict/team/submission/:id': { allow: ANYONE, with: () => ({ id: 1 }) },
};
