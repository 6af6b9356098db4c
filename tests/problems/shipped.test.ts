import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { openProblem, shippedSlugs } from '../../judge/formats/open-problem.ts';
import { languageOfFile } from '../../judge/languages/index.ts';
import { readText } from '../../judge/problem/package-files.ts';
import { renderMarkdown } from '../../server/platform/markdown/markdown.ts';
import { describeHints } from '../../server/problems/editorial.ts';
import { expectSoundFigures } from '../support/figures.ts';

test('the course has 34 problems', () => {
  expect(shippedSlugs()).toHaveLength(34);
});

test.each(shippedSlugs())('%s is complete', async (slug) => {
  const problem = await openProblem(slug);
  const { files, solutions, reference, interactor } = problem;
  expect(problem).toMatchObject({
    allowExplain: !interactor,
    allowEngine: false,
    difficulty: expect.any(String),
  });
  for (const part of [problem.tags, problem.validators, problem.generators, problem.invalidInputs])
    expect(part).not.toEqual([]);
  expect(problem.tests[0].sample).toBe(true);

  const { accepted, rejected } = Object.groupBy(solutions, ({ expected }) =>
    expected.includes('AC') ? 'accepted' : 'rejected',
  );
  const plain = accepted.map(({ path }) => path).filter((path) => path !== reference);
  expect(plain.map(languageOfFile).sort()).toEqual(['cpp', 'java', 'python3', 'typescript']);
  for (const path of plain) expect(await readText(files, path)).not.toMatch(/powjudge\/|from '\./);
  // It is shown in the editorial, and must run when pasted.
  expect(await readText(files, reference)).toContain('powjudge/engine');
  expect(await readText(files, reference)).not.toContain("from '.");
  expect(rejected.filter(({ mistake }) => !mistake)).toEqual([]);
});

test.each(shippedSlugs())('%s teaches', async (slug) => {
  const problem = await openProblem(slug);
  const { files, statement, editorial, hints } = problem;
  expect(await readText(files, statement), 'the sample is explained').toMatch(/{{remainingsamples}}\n\n\S/);
  expect((await describeHints(problem, '')).items.length).toBeOneOf([2, 3]);
  for (const path of [statement, editorial, hints]) {
    const markdown = await readText(files, path);
    expect(renderMarkdown(markdown)).not.toMatch(/katex-error|#cc0000|\$/);
    // Code belongs among the solutions, which are judged.
    expect(markdown).not.toContain('```');
    await expectSoundFigures(markdown, (name) => readText(files, posix.join(path, '..', name)));
  }
});
