import { expect, test } from 'vitest';
import { explain } from '../../../judge/explain/explain.ts';
import { openProblem } from '../../../judge/formats/open-problem.ts';
import { withGeneratedTests } from '../../../judge/judging/generated-tests.ts';
import { PackagePrograms } from '../../../judge/judging/package-programs.ts';
import { executorForFile } from '../../support/executor.ts';
import { DOUBLE, FULL_PACKAGE, problemWith, READ_NUMBER } from '../../support/packages.ts';
import { EXPONENTIATION, POW } from '../../support/solutions.ts';

const executor = executorForFile();

/** Explaining works against the clock. By default it gets so long that a busy machine finds what an idle one does. */
async function explainFor(opening, text, seconds = 60) {
  const problem = await withGeneratedTests(new PackagePrograms(executor(), await opening));
  return explain(new PackagePrograms(executor(), problem), { language: 'typescript', text }, { seconds });
}

test('a solution that gets 0^0 wrong is shown that one query, and its mistake is named', async () => {
  const { counterexample, hints } = await explainFor(
    openProblem('exponentiation'),
    EXPONENTIATION.zeroToZero,
  );
  expect(counterexample).toMatchObject({ input: '1\n0 0\n', expected: '1\n', actual: '0\n', verdict: 'WA' });
  expect(hints).toMatchObject([{ kind: 'known-mistake', message: expect.stringContaining('0^0 is 1') }]);
});

test('lost digits are traced to their line, on one short query', async () => {
  const { counterexample, hints } = await explainFor(openProblem('exponentiation'), EXPONENTIATION.doubles);
  expect(counterexample.input).toMatch(/^1\n\d{1,3} \d{1,3}\n$/);
  expect(hints.map(({ kind }) => kind)).toEqual(['precision-loss']);
  expect([6, 7]).toContain(hints[0].line);
});

test('agreeing with a wrong solution on one input is not a known mistake', async () => {
  const alwaysZero = EXPONENTIATION.zeroToZero.replace('base === 0', 'exponent < 2');
  const { counterexample, hints } = await explainFor(openProblem('exponentiation'), alwaysZero);
  expect([counterexample.input, hints]).toEqual(['1\n0 0\n', []]);
});

test('a slow solution gets its growth measured beside the reference', async () => {
  const { verdict, hints, growth } = await explainFor(openProblem('powx-n'), POW.slow);
  expect([verdict, hints[0].kind]).toEqual(['TLE', 'growth']);
  expect(growth).toMatchObject({ sizeMeans: 'the magnitude of n', maxSize: 2 ** 31 - 1, limitMs: 1000 });
  expect(growth.points.at(-1).timeMs).toBeGreaterThan(growth.points.at(-1).referenceMs);
});

test('a program that never ends is told so', async () => {
  const { hints } = await explainFor(openProblem('powx-n'), 'function myPow() { for (;;); }');
  expect(hints.map(({ kind }) => kind)).toEqual(['endless-loop']);
});

test('any problem with a generator, a validator and a reference can be explained, crashes included', async () => {
  const source = `${DOUBLE}\nif (n >= 300) throw new Error("too large");`;
  const { counterexample } = await explainFor(problemWith(FULL_PACKAGE), source);
  expect(counterexample).toMatchObject({
    input: '300\n',
    verdict: 'RTE',
    message: expect.stringContaining('line 2'),
  });
});

test('without a validator, the failing test stands as it is', async () => {
  const problem = problemWith({
    ...FULL_PACKAGE,
    'input_validators/validate.ts': undefined,
    'powjudge.yaml': undefined,
  });
  expect((await explainFor(problem, `${READ_NUMBER} console.log(n + 1)`)).counterexample.input).toBe(
    '70707\n',
  );
});

test('an accepted solution gets no hints, and one that does not compile gets its error', async () => {
  const nothing = { counterexample: null, hints: [], growth: null };
  expect(await explainFor(openProblem('powx-n'), POW.right)).toMatchObject({ ...nothing, verdict: 'AC' });
  expect(await explainFor(openProblem('powx-n'), 'myPow(')).toMatchObject({
    ...nothing,
    verdict: 'CE',
    message: expect.stringContaining('Line 1'),
  });
});

test('when nothing is found, it says so', async () => {
  const programs = new PackagePrograms(executor(), await problemWith(FULL_PACKAGE));
  const judgement = { verdict: 'WA', tests: [{ name: 'sample/1', verdict: 'WA' }] };
  const explanation = await explain(
    programs,
    { language: 'javascript', text: DOUBLE },
    { judgement, seconds: 60 },
  );
  expect(explanation).toMatchObject({
    counterexample: null,
    hints: [],
    outOfTime: false,
    message: expect.stringContaining('No small failing input'),
  });
});

test.each(['wrong', 'slow'])('when time runs out on a %s solution, it says so', async (kind) => {
  expect(await explainFor(openProblem('powx-n'), POW[kind], 0)).toMatchObject({
    growth: null,
    outOfTime: true,
    message: expect.stringContaining('Time ran out'),
  });
});
