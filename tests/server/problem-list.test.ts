import { expect, onTestFinished, test } from 'vitest';
import { unzip } from '../support/archives.ts';
import { Author } from '../support/author.ts';
import { addContest, addEntry, addPractice, MINUTE, setVerdict } from '../support/contests.ts';
import { GUESS_PACKAGE } from '../support/modes.ts';
import { BARE_PACKAGE } from '../support/packages.ts';
import { siteForFile, startSite, userForFile } from '../support/site.ts';

const site = siteForFile({ problems: [] });
const admin = userForFile(site, 'admin');
let count = 0;

async function newProblem(files = BARE_PACKAGE, options = {}) {
  const slug = `problem-${++count}`;
  await site.addProblem(slug, files, options);
  return slug;
}

const acceptanceOf = async (slug: string) => (await site.visitor().get(`/problems/${slug}`)).body.acceptance;
const statisticsOf = async (caller, id: number) =>
  (await caller.get(`/contests/${id}/problem-statistics`)).body.items;

test("a new site numbers its problems in the course's order, and later ones change no number", async () => {
  const first = await startSite({ problems: ['super-pow', 'last-digit'] });
  const numbered = async (host) =>
    (await host.visitor().get('/problems')).body.items.map(({ slug, number }) => [slug, number]);
  const before = await numbered(first);
  expect(before.map(([, number]) => number)).toEqual([1, 2]);
  const { items } = (await first.visitor().get('/problems')).body;
  const lesson = (await first.visitor().get(`/lessons/${items[0].lesson.slug}`)).body;
  expect(lesson.problems[0].slug).toBe(items[0].slug);
  await first.close();

  const second = await startSite({ data: first.data, problems: ['powx-n', 'super-pow', 'last-digit'] });
  onTestFinished(() => second.close());
  expect(Object.fromEntries(await numbered(second))).toEqual({ ...Object.fromEntries(before), 'powx-n': 3 });
});

test('a problem gets its number when it is first public, keeps it, and never passes it on', async () => {
  const { catalogue } = site.services;
  await Author.create(admin, 'unnumbered');
  const { id, slug } = catalogue.find('unnumbered');
  const numberOf = async (name: string) => (await admin.get(`/problems/${name}`)).body.number;
  catalogue.setVisibility(id, 'private');
  expect(await numberOf(slug)).toBeNull();
  catalogue.setVisibility(id, 'public');
  const number = await numberOf(slug);
  catalogue.setVisibility(id, 'draft');
  catalogue.setVisibility(id, 'public');
  expect(await numberOf(slug)).toBe(number);
  catalogue.delete(id);
  expect(await numberOf(await newProblem())).toBe(number + 1);
});

test('acceptance leaves out judge errors, and follows a rejudge and a deleted account', async () => {
  const slug = await newProblem();
  const [ann, bob] = [await site.signedIn(), await site.signedIn()];
  for (const verdict of ['WA', 'CE', 'JE', 'AC']) addPractice(site, ann, slug, verdict);
  const bobs = addPractice(site, bob, slug, 'AC');
  expect(await acceptanceOf(slug)).toEqual({ judged: 4, accepted: 2 });
  setVerdict(site, bobs, 'TLE');
  expect(await acceptanceOf(slug)).toEqual({ judged: 4, accepted: 1 });
  await admin.request('DELETE', `/admin/users/${ann.user.id}`);
  expect(await acceptanceOf(slug)).toEqual({ judged: 1, accepted: 0 });
});

test("private and frozen verdicts stay out of the rates and a contest's counts, until a thaw", async () => {
  const problem = await newProblem();
  const [ann, bob, cy] = [await site.signedIn(), await site.signedIn(), await site.signedIn()];
  const problems = [problem];
  for (const secret of [{ access: 'code' }, { showScoreboard: false }])
    addEntry(site, addContest(site, admin, { problems, ...secret }), ann, {
      problem,
      minute: 1,
      verdict: 'AC',
    });
  expect(await acceptanceOf(problem)).toEqual({ judged: 0, accepted: 0 });

  const startsAt = Date.now() - 200 * MINUTE;
  const id = addContest(site, admin, { problems, startsAt, freezesAt: startsAt + 60 * MINUTE });
  addEntry(site, id, ann, { problem, minute: 59, verdict: 'AC' });
  addEntry(site, id, bob, { problem, minute: 61, verdict: 'AC' });
  addEntry(site, id, cy, { problem, minute: 62, verdict: 'WA' });
  expect(await acceptanceOf(problem)).toEqual({ judged: 1, accepted: 1 });
  expect(await statisticsOf(bob, id)).toEqual([
    { slug: problem, limits: { timeMs: 2000, memoryMb: 256 }, counts: { solved: 1, tried: 3 } },
  ]);

  await admin.request('DELETE', `/admin/users/${cy.user.id}`);
  site.services.contests.setThawedAt(id, Date.now());
  site.services.progress.recomputeContest(id, 0);
  expect(await acceptanceOf(problem)).toEqual({ judged: 2, accepted: 2 });
  expect((await statisticsOf(bob, id))[0].counts.solved).toBe(2);
});

test('a contest gives no counts without its scoreboard, and nothing before its start', async () => {
  const problem = await newProblem();
  const ann = await site.signedIn();
  const problems = [problem];
  const hidden = addContest(site, admin, { problems, showScoreboard: false });
  addEntry(site, hidden, ann, { problem, minute: 1, verdict: 'AC' });
  expect(await statisticsOf(ann, hidden)).toMatchObject([{ limits: { timeMs: 2000 }, counts: null }]);
  expect(await statisticsOf(admin, hidden)).toMatchObject([{ counts: { solved: 1 } }]);
  const coming = addContest(site, admin, { problems, startsAt: Date.now() + MINUTE });
  expect(await statisticsOf(ann, coming)).toEqual([]);
  const closed = addContest(site, admin, { problems, startsAt: 0, problemsAfterEnd: 'nobody' });
  expect(await statisticsOf(ann, closed)).toMatchObject([{ limits: null }]);
});

test("samples download whole, and hidden tests and an interactor's inputs do not", async () => {
  const long = `${'7 '.repeat(50_000)}\n`;
  const slug = await newProblem({ ...BARE_PACKAGE, 'data/sample/1.in': long });
  const archiveOf = async (name: string) =>
    unzip(await fetch(`${site.url}/api/problems/${name}/samples.zip`));
  const fileOf = (name: string, file: string) => site.visitor().get(`/problems/${name}/samples/${file}`);
  expect(await archiveOf(slug)).toEqual({ '1.in': long, '1.ans': '2\n' });
  const { text, headers } = await fileOf(slug, '1.in');
  expect(text).toHaveLength(long.length);
  expect(headers.get('content-disposition')).toMatch(new RegExp(`^attachment; filename="?${slug}-1.in`));
  expect((await fileOf(slug, '2.in')).status).toBe(404);

  const guess = await newProblem(GUESS_PACKAGE);
  expect(Object.keys(await archiveOf(guess))).toEqual(['1.interaction']);
  expect((await fileOf(guess, '1.in')).status).toBe(404);
});
