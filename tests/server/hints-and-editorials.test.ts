import { expect, test } from 'vitest';
import { setClock } from '../support/clock.ts';
import { addContest, MINUTE } from '../support/contests.ts';
import { BARE_PACKAGE } from '../support/packages.ts';
import { siteForFile } from '../support/site.ts';

const site = siteForFile({ problems: ['square-it', 'powx-n'] });
const HINTED = {
  ...BARE_PACKAGE,
  'hints/hints.en.md': '\uFEFF---\r\nThink of $2n$.\r\n---\r\n![A sum](sum.svg)\r\n\r\n-----\r\n',
  'hints/sum.svg': '<svg/>',
};

test('hints come apart at their rules, with maths and images, and need no editorial', async () => {
  await site.addProblem('hinted', HINTED);
  const visitor = site.visitor();
  expect((await visitor.get('/problems/hinted')).body).toMatchObject({ hasHints: true, hasEditorial: false });
  expect((await visitor.get('/problems/hinted/hints')).body.items).toEqual([
    { html: expect.stringMatching(/^<p>Think of .*katex/) },
    { html: '<p><img src="/api/problems/hinted/files/hints/sum.svg" alt="A sum"></p>\n' },
  ]);
  expect((await visitor.get('/problems/hinted/files/hints/sum.svg')).status).toBe(200);
  expect((await visitor.get('/problems/hinted/files/hints/hints.en.md')).status).toBe(404);
});

test('an emptied file is no hints', async () => {
  await site.addProblem('emptied', { ...BARE_PACKAGE, 'hints/hints.en.md': ' \n' });
  expect((await site.visitor().get('/problems/emptied')).body.hasHints).toBe(false);
  expect((await site.visitor().get('/problems/emptied/hints')).status).toBe(404);
});

test('a contest withholds the hints and their images until it ends', async () => {
  await site.addProblem('contested', HINTED);
  const [owner, ann] = [await site.signedIn('instructor'), await site.signedIn()];
  const id = addContest(site, owner, { problems: ['contested'] });
  await ann.post(`/contests/${id}/join`, {});
  const paths = ['/problems/contested/hints', '/problems/contested/files/hints/sum.svg'];
  const reach = async () => [
    (await ann.get('/problems/contested')).body.hasHints,
    ...(await Promise.all(paths.map((path) => ann.statusOf('GET', path)))),
  ];
  expect(await reach()).toEqual([false, 404, 404]);
  expect((await ann.get(paths[0])).body.message).toMatch(/^The hints are withheld\. It is closed during/);
  setClock(Date.now() + 61 * MINUTE);
  expect(await reach()).toEqual([true, 200, 200]);
});

async function solutionsOf(slug: string) {
  const { solutions } = (await site.visitor().get(`/problems/${slug}/editorial`)).body;
  return solutions.filter(({ language }) => language === 'typescript');
}

test.each(['square-it', 'powx-n'])(
  "%s: the editorial's plain solution is accepted, and its reference runs but is not",
  async (problem) => {
    const learner = await site.signedIn();
    const solutions = await solutionsOf(problem);
    const reference = solutions.find(({ needsEngine }) => needsEngine);
    const plain = solutions.find(({ needsEngine }) => !needsEngine);
    expect(reference.isReference).toBe(true);
    expect((await learner.judge(problem, plain.source)).verdict).toBe('AC');
    const run = await learner.post('/runs', { problem, language: 'typescript', source: reference.source });
    expect(run.body.cases[0].verdict).toBe('AC');
    expect((await learner.judge(problem, reference.source)).verdict).toBe('CE');
  },
);

test('Run refuses the engine in a contest, and beside one that holds the problem', async () => {
  const { source } = (await solutionsOf('square-it')).find(({ needsEngine }) => needsEngine);
  const [owner, ann] = [await site.signedIn('instructor'), await site.signedIn()];
  const id = addContest(site, owner, { problems: ['square-it'] });
  await ann.post(`/contests/${id}/join`, {});
  for (const contest of [id, undefined]) {
    const run = await ann.post('/runs', { problem: 'square-it', contest, language: 'typescript', source });
    expect(run.body.cases).toEqual([]);
    expect(run.text).toContain('does not allow importing');
  }
});
