import { expect, test } from 'vitest';
import { Author, REFERENCE } from '../../support/author.ts';
import { DOUBLE } from '../../support/packages.ts';
import { siteForFile, userForFile } from '../../support/site.ts';

const site = siteForFile({ problems: [] });
const instructor = userForFile(site, 'instructor');

const setLanguage = (author: Author, path: string, language: string) =>
  author.change('PATCH', 'files', { changes: [{ path, language }] });

test('a program in another language keeps its text and its part in the package', async () => {
  const author = await Author.doubling(instructor, 'relabelled');
  await author.write({
    'submissions/accepted/another.js': DOUBLE,
    'submissions/wrong_answer/zero.js': 'console.log(0);',
    'testlib/validate.js': '',
    'powjudge.yaml': `reference: accepted/reference.js
mistakes: { wrong_answer/zero.js: It prints zero }
testlib: { validators: [testlib/validate.js] }`,
  });
  for (const path of [REFERENCE, 'submissions/wrong_answer/zero.js', 'testlib/validate.js'])
    expect((await setLanguage(author, path, 'typescript')).status).toBe(200);
  const read = async (path: string) => (await instructor.get(`${author.path}/files/${path}`)).text;
  expect(author.draft.reference).toBe('submissions/accepted/reference.ts');
  expect(await read(author.draft.reference)).toBe(DOUBLE);
  const settings = await read('powjudge.yaml');
  expect(settings).toMatch(/zero\.ts: It prints zero[\s\S]*validate\.ts/);
  expect(settings).not.toContain('.js');
});

test('a change of language overwrites no file, and is only for programs and known languages', async () => {
  const author = await Author.doubling(instructor, 'clashing');
  await author.write({ 'submissions/accepted/reference.ts': DOUBLE });
  for (const [path, language, cause] of [
    [REFERENCE, 'typescript', 'exists already'],
    [REFERENCE, 'cobol', 'has no language'],
    ['problem.yaml', 'typescript', 'not one of the programs'],
  ])
    expect((await setLanguage(author, path, language)).text).toContain(cause);
});

test('a typed test may have no input', async () => {
  const author = await Author.create(instructor, 'greeting');
  await author.write({ [REFERENCE]: 'console.log("hi");' });
  await author.addTest('');
  expect(author.draft.tests).toMatchObject([{ inputBytes: 0, answerBytes: 3 }]);
});
