import { expect, test } from 'vitest';
import { COURSE_FOLDER } from '../../judge/base/paths.ts';
import { readLessons } from '../../server/problems/course/read-lessons.ts';
import { missingTool } from '../support/languages.ts';
import { BARE_PACKAGE } from '../support/packages.ts';
import { suiteNeeding } from '../support/requirement.ts';
import { siteForFile, userForFile } from '../support/site.ts';

const FENCE = /^```(\S*).*\n([^`]*)^```$/gm;
const listings = readLessons(COURSE_FOLDER).flatMap(({ slug, markdown }) =>
  [...markdown.matchAll(FENCE)].map(([, language, source], index) => ({ slug, index, language, source })),
);

test('every listing in the lessons comes in all four languages', () => {
  const languages = listings.map(({ language }) => language).join(' ');
  expect(languages).toMatch(/^(typescript python3 cpp java ?)+$/);
  const fences = readLessons(COURSE_FOLDER).flatMap(({ markdown }) => markdown.match(/```/g) ?? []);
  expect(fences).toHaveLength(2 * listings.length);
});

suiteNeeding("the lessons' listings", missingTool('g++', 'python3', 'javac'), () => {
  const site = siteForFile();
  const learner = userForFile(site);

  test.each(listings)('$slug, $index: $language prints what it says', async ({ language, source }) => {
    await site.addProblem('scratch', BARE_PACKAGE);
    const run = { problem: 'scratch', language, source, samples: false, inputs: [''] };
    const { body } = await learner.post('/runs', run);
    const promised = [...source.matchAll(/(?:\/\/|#) prints (.*)/g)].map(([, line]) => `${line}\n`);
    expect(promised).not.toEqual([]);
    expect(body).toMatchObject({ cases: [{ stdout: promised.join('') }] });
  });
});
