// Run once for each release that changes how data is stored: `node tests/releases/make-data-folder.ts`.
// It saves a small site and what the API says of it, which every later version must open and say again.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '../../server/platform/version.ts';
import { Author } from '../support/author.ts';
import { addContest, addEntry, MINUTE } from '../support/contests.ts';
import { openSite } from '../support/open-site.ts';

const folder = join(import.meta.dirname, VERSION);
if (existsSync(folder)) throw new Error(`${folder} exists, and a release's data is never changed`);
const site = await openSite(join(folder, 'data'), { problems: [] });
const [admin, teacher] = [await site.signedIn('admin', 'root'), await site.signedIn('instructor', 'teacher')];
const student = await site.signedIn('user', 'student');
await admin.request('PUT', '/admin/site', { name: 'École', registration: 'closed' });

const right = 'console.log(2 * Number(require("fs").readFileSync(0, "utf8")));';
const author = await Author.create(teacher, 'double');
await author.write({
  'submissions/accepted/reference.js': right,
  'statement/problem.en.md': 'Print $2n$.',
  'hints/hints.en.md': 'Add.',
});
await author.addTest('1\n', '2\n', 'sample');
await author.addTest('21\n', '42\n');
await author.publish();
for (const source of [right, 'console.log(2)', '(']) await student.judge('double', source, 'javascript');

const { id: classId, joinCode } = (await teacher.post('/classes', { name: 'Algorithms' })).body;
await student.post('/classes/join', { code: joinCode, name: 'Inès' });
await teacher.post(`/classes/${classId}/roster`, { text: 'Name,Student ID\nFrom Roster,007' });
const contestId = addContest(site, teacher, {
  problems: ['double'],
  classId,
  startsAt: Date.now() - 500 * MINUTE,
});
const failedId = addEntry(site, contestId, student, { problem: 'double', minute: 10, verdict: 'WA' });
addEntry(site, contestId, student, { problem: 'double', minute: 20, verdict: 'AC' });
await teacher.post(`/contests/${contestId}/announcements`, { text: 'Well done.' });
await author.write({ 'statement/problem.en.md': 'An edit that is not yet published.' });

async function send(caller, method: string, path: string, body?: unknown) {
  const { status, text } = await caller.request(method, path, body);
  if (status >= 300) throw new Error(`${path}: ${text}`);
}

await site.signedIn('user', 'assistant');
const grade = `/contests/${contestId}/grades/${student.user.id}/A`;
await send(teacher, 'POST', `/classes/${classId}/staff`, { username: 'assistant', role: 'assistant' });
await send(teacher, 'PUT', grade, { excused: true, reason: 'Was ill.' });
await send(teacher, 'POST', `/submissions/${failedId}/comments`, { line: 1, text: 'Read n first.' });
await send(student, 'PUT', '/submissions/1/sharing');
await send(admin, 'PUT', '/drafts/double/javascript', { value: '// Unfinished', basedOn: 0 });
await send(admin, 'POST', '/admin/lti-platforms', {
  name: 'Moodle',
  issuer: 'https://lms.example.org',
  clientId: 'judge',
  deploymentIds: ['1'],
  authorizationUrl: 'https://lms.example.org/auth',
  tokenUrl: 'https://lms.example.org/token',
  keySetUrl: 'https://lms.example.org/keys',
});

// One submission is left in the queue.
await site.services.worker.stop();
const queuedId = await student.submit('double', right, 'javascript');

const { token } = (await admin.post('/tokens', { name: 'script' })).body;
const paths = [
  ...['/site', '/leaderboard', '/admin/users', '/admin/audit-log', '/problems'],
  ...[1, 2, 3].map((id) => `/submissions/${id}`),
  ...['', '/files/statement/problem.en.md', `/files/data/${author.testNames[1]}.ans`].map(
    (part) => `${author.path}${part}`,
  ),
  ...['/problems/double/hints', '/shared-solutions?problem=double', '/drafts/double', '/admin/lti-platforms'],
  ...[grade, `/submissions/${failedId}/comments`],
  ...['students', 'gradebook', 'staff'].map((part) => `/classes/${classId}/${part}`),
  ...['settings', 'scoreboard.csv', 'clarifications'].map((part) => `/contests/${contestId}/${part}`),
];
const replies = {};
for (const path of paths) {
  const { status, body, text } = await admin.get(path);
  if (status !== 200) throw new Error(`${path}: ${text}`);
  replies[path] = body ?? text;
}
// These depend on the server's port, and on the verdict that is still to come.
delete replies['/admin/lti-platforms'].tool;
delete replies['/problems'].items[0].acceptance;
writeFileSync(join(folder, 'expected.json'), JSON.stringify({ token, queuedId, replies }, null, 2));
await site.close();
for (const name of ['server.lock', 'uploads'])
  rmSync(join(site.data, name), { recursive: true, force: true });
