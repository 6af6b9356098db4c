// All that the site holds about one person. It has no test's content, and nobody else's work.
import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { findLanguage } from '../../../judge/languages/index.ts';
import type { StoredUser } from '../../accounts/users.ts';
import { readGradebook } from '../../classes/grades/gradebook.ts';
import type { ClassNeeds } from '../../classes/needs.ts';
import { inSlices } from '../../platform/in-slices.ts';
import { toInstant } from '../../platform/instant.ts';

const ALL = -1;
const instant = (column: string) => `strftime('%Y-%m-%dT%H:%M:%fZ', ${column} / 1000.0, 'unixepoch')`;
const THEIR_PARTICIPANTS = 'SELECT participant_id FROM participant_members WHERE user_id = @id';

/** By the name that each list has in the export. */
const LISTS = {
  connections: 'SELECT kind, label, issuer, subject, email FROM identities WHERE user_id = @id',
  apiTokens: `SELECT name, ${instant('created_at')} AS createdAt FROM api_tokens WHERE user_id = @id`,
  signIns: `SELECT ${instant('created_at')} AS at, way, failure, address FROM sign_ins WHERE user_id = @id`,
  classes: `SELECT classes.name AS class, members.name, email, student_id AS studentId, section, extra_percent AS extraTimePercent
    FROM class_members AS members JOIN classes ON classes.id = class_id WHERE user_id = @id`,
  rosters: `SELECT classes.name AS class, entries.name, email, student_id AS studentId, login, canvas_id AS canvasId
    FROM roster_entries AS entries JOIN classes ON classes.id = class_id WHERE user_id = @id`,
  courses: `SELECT title AS course, name, lti_members.email, student_id AS studentId, coalesce(launch_role, listed_role) AS role
    FROM lti_members JOIN lti_courses ON lti_courses.id = course_id JOIN identities ON identities.id = identity_id
    WHERE user_id = @id`,
  contests: `SELECT contests.id, title, name, affiliation, extra_minutes AS extraMinutes, disqualified, ${instant('started_at')} AS startedAt
    FROM participants JOIN contests ON contests.id = contest_id WHERE participants.id IN (${THEIR_PARTICIPANTS})`,
  questions: `SELECT contest_id AS contest, question, ${instant('created_at')} AS askedAt, answer
    FROM clarifications WHERE participant_id IN (${THEIR_PARTICIPANTS})`,
  comments: `SELECT submission_id AS submission, username AS author, line, text, ${instant('comments.created_at')} AS createdAt
    FROM comments JOIN users ON users.id = user_id
    WHERE user_id = @id OR submission_id IN (SELECT id FROM submissions WHERE user_id = @id)`,
  sharedSolutions: `SELECT submission_id AS submission, ${instant('shared_at')} AS sharedAt, ${instant('taken_down_at')} AS takenDownAt
    FROM shared_solutions WHERE submission_id IN (SELECT id FROM submissions WHERE user_id = @id)`,
  savedComments: 'SELECT text FROM saved_comments WHERE user_id = @id',
  drafts: `SELECT slug AS problem, name, ${instant('saved_at')} AS savedAt, content FROM drafts WHERE user_id = @id`,
  actions: `SELECT ${instant('created_at')} AS at, action FROM audit_log WHERE user_id = @id`,
};

/** As they see them themselves. */
async function gradesOf(needs: ClassNeeds, user: StoredUser) {
  const attended = needs.classes.list(user.id).filter(({ id }) => needs.classes.member(id, user.id));
  const reports: object[] = [];
  for (const found of attended) {
    const { contests, students } = await readGradebook(needs, { ...user, role: 'user' }, found);
    const own = students.find(({ userId }) => userId === user.id);
    const assignments = contests.map(({ title }, index) => ({ title, ...own?.subtotals[index] }));
    reports.push({ class: found.name, total: own?.total, maxTotal: own?.maxTotal, assignments });
  }
  return reports;
}

export async function exportPerson(needs: ClassNeeds, user: StoredUser): Promise<NodeJS.ReadableStream> {
  const { db, submissions } = needs;
  const { id, username, role, email, isListed, createdAt } = user;
  const zip = new ZipFile();
  const listed: object[] = [];
  await inSlices(submissions.list({ userId: id }, ALL), (submission) => {
    const { problem, contestId, language, verdict, score, timeMs, memoryKb } = submission;
    const file = `submissions/${submission.id}-${problem}${findLanguage(language)?.extensions[0] ?? '.txt'}`;
    const sentAt = toInstant(submission.createdAt);
    listed.push({
      id: submission.id,
      problem,
      contest: contestId,
      language,
      sentAt,
      verdict,
      score,
      timeMs,
      memoryKb,
      file,
    });
    // The account may be deleted while this is being sent.
    const readSource = () =>
      submissions.find(submission.id)?.userId === id ? submissions.source(submission).text : '';
    zip.addReadStreamLazy(file, { mtime: new Date(sentAt) }, (give) =>
      give(null, Readable.from([Buffer.from(readSource())])),
    );
  });
  const lists = Object.fromEntries(
    Object.entries(LISTS).map(([name, sql]) => [name, db.all<{ content?: string }>(sql, { id })]),
  );
  const data = {
    account: { id, username, role, email, isListed: isListed === 1, createdAt: toInstant(createdAt) },
    ...lists,
    drafts: lists.drafts?.map(({ content = '{}', ...draft }) => ({ ...draft, ...JSON.parse(content) })),
    grades: await gradesOf(needs, user),
    submissions: listed,
  };
  zip.addBuffer(Buffer.from(JSON.stringify(data, null, 2)), 'account.json', { mtime: new Date(Date.now()) });
  zip.end();
  return zip.outputStream;
}
