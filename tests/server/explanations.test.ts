import { beforeAll, expect, test } from 'vitest';
import { Author, REFERENCE, STATEMENT } from '../support/author.ts';
import { DOUBLE, READ_NUMBER } from '../support/packages.ts';
import { siteForFile, userForFile } from '../support/site.ts';

const site = siteForFile();
const teacher = userForFile(site, 'instructor');
const SECRET = '70707';
const WRONG_ON_SECRET = `${READ_NUMBER} console.log(n === ${SECRET.slice(0, 4)} * 10 + 7 ? 0 : 2 * n);`;
const WRONG_WHEN_LARGE = `${READ_NUMBER} console.log(n >= 300 ? 0 : 2 * n);`;

/** As an instructor makes one: a description, a solution and a test. */
async function publishDescribed(slug) {
  const author = await Author.create(teacher, slug);
  await author.change('PUT', 'input', { description: 'n: 0..10^9' });
  await author.write({ [REFERENCE]: DOUBLE });
  await author.addTest(SECRET);
  await author.publish();
  return author;
}

const explainAs = async (user, id) => (await user.post(`/submissions/${id}/explain`)).body;
const keptFor = async (user, id) => (await user.get(`/submissions/${id}`)).body.explanation;

beforeAll(() => publishDescribed('described'));

test('a new problem is explained from its description alone, and the explanation is kept', async () => {
  const learner = await site.signedIn();
  const { id, explanation: before } = await learner.judge('described', WRONG_WHEN_LARGE);
  const explanation = await explainAs(learner, id);
  expect([before, explanation.counterexample.input]).toEqual([null, '300\n']);
  expect(await keptFor(learner, id)).toEqual(explanation);
});

test("in safe mode a learner never sees a hidden test, not even in the staff's explanation", async () => {
  const learner = await site.signedIn();
  const { id } = await learner.judge('described', WRONG_ON_SECRET);
  expect((await explainAs(teacher, id)).counterexample.input).toBe(`${SECRET}\n`);
  expect(await keptFor(learner, id)).toBeNull();
  expect(await explainAs(learner, id)).toMatchObject({
    counterexample: null,
    hints: [],
    message: expect.stringContaining('does not use the hidden tests'),
  });
});

test('in safe mode shrinking stops short of an input that is a hidden test', async () => {
  const learner = await site.signedIn();
  const { id } = await learner.judge('described', WRONG_WHEN_LARGE.replace('300', SECRET));
  expect((await explainAs(learner, id)).counterexample.input).toBe('70708\n');
});

test('in safe mode a slow program is not measured on a hidden test', async () => {
  const author = await publishDescribed('slow');
  await author.configure({ timeLimitSeconds: 0.1 });
  await author.publish();
  const learner = await site.signedIn();
  const { id } = await learner.judge('slow', `${READ_NUMBER} while (n === 70700 + 7); console.log(2 * n);`);
  expect(await explainAs(learner, id)).toMatchObject({ verdict: 'TLE', counterexample: null, hints: [] });
});

test('a kept explanation goes when its problem changes, and a full one is not shown in safe mode', async () => {
  const author = await publishDescribed('changing');
  await author.configure({ safeExplain: false });
  await author.publish();
  const learner = await site.signedIn();
  const { id } = await learner.judge('changing', WRONG_ON_SECRET);
  expect((await explainAs(learner, id)).counterexample.input).toBe(`${SECRET}\n`);
  await author.configure({ safeExplain: true });
  await author.publish();
  expect(await keptFor(learner, id)).toBeNull();
});

test('a caller that does not know of safe mode does not end it', async () => {
  const author = await Author.create(teacher, 'older-caller');
  await author.configure({ safeExplain: undefined, allowExplain: true, tags: ['saved'] });
  expect(author.draft.settings).toMatchObject({ safeExplain: true, tags: ['saved'] });
});

test('a description gives the constraints, starter code, a validator and tests', async () => {
  const author = await publishDescribed('complete');
  const { statement, languages } = (await teacher.get('/problems/complete')).body;
  expect(statement[0].html).toMatch(/Constraints[\s\S]*<li>.*katex/);
  expect(languages.find(({ id }) => id === 'javascript').template).toContain('const n = Number(next());');
  expect((await author.addTest('-1')).body.message).toContain('n must be from 0 to 1000000000');
  await author.change('POST', 'tests', { from: 'description', folder: 'secret' });
  expect(author.testNames.join()).toMatch(/small.*edge.*random.*largest/);
  expect(await author.read(STATEMENT)).not.toContain('1000000000');
});

test('a faulty description is refused with its line, and one that a new signature breaks can be mended', async () => {
  const author = await Author.create(teacher, 'called', { kind: 'function' });
  const refused = await author.change('PUT', 'input', { description: '\nn: 1..m' });
  expect(refused.body.message).toContain('Line 2: m is not an integer');
  await author.change('PUT', 'input', { description: 'n: 1..9' });
  await author.configure({ signature: 'solve(n: int, k: int): int' });
  expect(author.draft).toMatchObject({ fault: expect.stringContaining('2 parameters'), input: 'n: 1..9\n' });
  await author.change('PUT', 'input', { description: 'n: 1..9\nk: 1..n' });
  expect(author.draft.fault ?? '').not.toContain('input');
  const { body } = await teacher.post(`${author.path}/input/preview`, { description: 'n: 5\nk: n + 1' });
  expect(body).toMatchObject({ fault: null, example: '5\n6\n' });
});

test('a slip is named beside the verdict, and by Run', async () => {
  const learner = await site.signedIn();
  const source = `${READ_NUMBER} console.log(BigInt(n) * 2n);`;
  expect((await learner.judge('described', source)).slips).toMatchObject([{ kind: 'number-format' }]);
  const { body } = await learner.post('/runs', {
    problem: 'described',
    language: 'javascript',
    source,
    inputs: ['4'],
  });
  expect(body.cases[0].slips).toMatchObject([{ kind: 'number-format' }]);
});

test('a replay takes a sample or a typed input, and never a hidden test', async () => {
  const request = { problem: 'described', language: 'javascript', source: DOUBLE };
  const learner = await site.signedIn();
  expect((await learner.post('/replays', { ...request, input: '21' })).body).toMatchObject({
    output: '42\n',
    stepCount: 2,
  });
  expect((await learner.post('/replays', { ...request, input: 1 })).body.message).toContain('no sample 1');
  expect(
    (await learner.post('/replays', { ...request, input: '1', source: 'let (' })).body.message,
  ).toContain('does not compile');
});
