// How replies slow down as the database grows.
import { join } from 'node:path';
import { shippedSlugs } from '../../judge/packages/open-problem.ts';
import { Caller } from '../support/caller.ts';
import { addUsers, type OpenSite, openSite } from '../support/open-site.ts';
import { atMost, elapsedMs, type Row, scratchFolder, sideBySide } from './measure.ts';

const [USERS, SUBMISSIONS] = [10_000, 1_000_000];
const YEAR_MS = 365 * 24 * 60 * 60 * 1000;
const LIMIT_MS = 30;

const READS = [
  ['The problem list', 'user', '/problems'],
  ["A user's submissions", 'user', '/submissions'],
  ['All submissions, for an admin', 'admin', '/staff/submissions'],
  ['The same, for a rare verdict', 'admin', '/staff/submissions?verdict=JE'],
  ['The same, for one problem and a rare verdict', 'admin', '/staff/submissions?problem=powx-n&verdict=JE'],
  ['The submissions that an instructor oversees', 'instructor', '/staff/submissions'],
  ['The same, for one who oversees none', 'newcomer', '/staff/submissions'],
  ['A profile', 'user', '/users/person7'],
  ['The leaderboard', 'user', '/leaderboard'],
  ['The list of users, for an admin', 'admin', '/admin/users'],
];

/** A year of submissions, spread evenly over users and problems. A third are accepted. */
function addHistory({ services: { db, catalogue, progress } }: OpenSite, userIds: number[], count: number) {
  const problemIds = catalogue.list().map(({ id }) => id);
  const sql = `INSERT INTO submissions (user_id, problem_id, language, created_at, verdict, score, time_ms, memory_kb)
    VALUES (?, ?, 'typescript', ?, ?, 0, ?, 1000)`;
  let seed = 1;
  const pick = <Item>(items: Item[]) => {
    seed = (seed * 48271) % 2147483647;
    return items[seed % items.length];
  };
  const start = Date.now() - YEAR_MS;
  for (let index = 0; index < count; index++) {
    const createdAt = start + Math.floor((index / count) * YEAR_MS);
    db.run(sql, pick(userIds), pick(problemIds), createdAt, pick(['AC', 'WA', 'TLE']), index % 500);
  }
  for (const userId of userIds) for (const problemId of problemIds) progress.recompute(userId, problemId);
}

async function siteAtScale(share: number) {
  const site = await openSite(join(scratchFolder, `scale-${share}`), { problems: shippedSlugs() });
  const { db } = site.services;
  const instructor = await site.signedIn('instructor');
  db.run("UPDATE problems SET owner_id = ? WHERE slug IN ('powx-n', 'super-pow')", instructor.user.id);
  const userIds = db.transaction(() => addUsers(db, USERS * share));
  db.transaction(() => addHistory(site, userIds, SUBMISSIONS * share));
  const callers = {
    user: new Caller(site.url, site.cookieOf(userIds[0])),
    instructor,
    newcomer: await site.signedIn('instructor'),
    admin: await site.signedIn('admin'),
  };
  const timer = (role: string, path: string) => () =>
    elapsedMs(async () => {
      const { status, text } = await callers[role].get(path);
      if (status !== 200) throw new Error(`${path} was refused: ${text}`);
    });
  return { timer, [Symbol.asyncDispose]: site.close };
}

export async function benchScale(): Promise<Row[]> {
  await using large = await siteAtScale(1);
  await using small = await siteAtScale(0.1);
  const rows: Row[] = [];
  for (const [name, role, path] of READS) {
    const times = await sideBySide(41, large.timer(role, path), small.timer(role, path));
    const row = atMost(`${name}, at 1,000,000 submissions against 100,000`, times, 2);
    rows.push({
      ...row,
      target: `${row.target}, and ${LIMIT_MS} ms`,
      holds: row.holds && times[0] <= LIMIT_MS,
    });
  }
  return rows;
}
