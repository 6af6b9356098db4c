import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { browserSuite, expectFinishedInEveryLook, writeCode } from '../support/browser.ts';
import { PASSWORD } from '../support/caller.ts';
import { DOUBLE } from '../support/packages.ts';
import { changeContest, Doubling, HALVES, minutesAhead, openCourse } from '../support/term.ts';

const NEXT_YEAR = new Date().getFullYear() + 1;
const ROSTER =
  'Student,ID,SIS User ID,SIS Login ID,Section\n"Lund, Kim",7,0071,klund,A\n"Rao, Devi",8,0072,drao,B';

const click = (page: Page, role: 'button' | 'link', name: string | RegExp) =>
  page.getByRole(role, { name, exact: true }).first().click();

async function expectShown(page: Page, text: string) {
  await page.getByText(text).first().waitFor();
  await expectFinishedInEveryLook(page);
}

async function downloaded(page: Page, link: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'link', link)]);
  return readFileSync(await download.path(), 'utf8');
}

browserSuite('a term', { problems: [] }, ({ site, open }) => {
  test('goes from the roster to the copy for the next', { timeout: 240_000 }, async () => {
    const [teacher, helper] = [
      await site.signedIn('instructor', 'prof'),
      await site.signedIn('user', 'helper'),
    ];
    const problem = await Doubling.publishedBy(teacher);
    const page = await open('/classes', { as: teacher });
    await click(page, 'button', 'New class');
    await page.getByLabel('Name').fill('Algorithms');
    await click(page, 'button', 'Create');
    await click(page, 'link', 'Import a roster');
    await page.getByLabel('Or paste the rows').fill(ROSTER);
    await click(page, 'button', 'Preview');
    await click(page, 'button', 'Import 2 students');
    const [, password] = /klund,(.+)/.exec(await downloaded(page, 'Download as CSV'));
    await click(page, 'link', 'Go to the students');
    await click(page, 'button', 'Leave this page');
    await expectShown(page, 'Reset password');
    await click(page, 'link', 'Staff');
    await page.getByLabel('Username').fill('helper');
    await click(page, 'button', 'Add to the staff');
    await page.getByRole('cell', { name: 'helper' }).waitFor();
    await expectShown(page, 'Any account can be an assistant');

    await click(page, 'link', 'New assignment');
    await page.getByLabel('Title').fill('Week 1');
    await page.getByLabel('Problems', { exact: true }).selectOption(problem.slug);
    await click(page, 'button', 'Add the problem');
    await page.getByLabel('Points for Double').fill('10');
    await page
      .getByLabel('Start')
      .fill(new Date(Date.now() - 3_600_000).toLocaleString('sv').slice(0, 16).replace(' ', 'T'));
    await page.getByLabel('Attempts allowed').fill('5');
    await expectShown(page, 'Release the hidden tests');
    await click(page, 'button', 'Create the assignment');
    await page.waitForURL(/contests\/\d+$/);
    const id = Number(page.url().split('/').at(-1));

    const student = await open('/sign-in');
    await student.getByLabel('Username').fill('klund');
    await student.getByLabel('Password').fill(password);
    await click(student, 'button', 'Sign in');
    await student.getByLabel('New password').fill(PASSWORD);
    await click(student, 'button', 'Save and continue');
    await expectShown(student, 'What is due');
    await click(student, 'link', 'Week 1');
    await expectShown(student, '5 attempts left');
    expect(await student.locator('main').innerText()).not.toMatch(/contest|disqualif/i);
    const kim = site.visitor();
    await kim.post('/auth/login', { username: 'klund', password: PASSWORD });
    for (const source of ['console.log(0);', HALVES[0]]) await problem.handIn(kim, source, id);
    const last = await problem.handIn(kim, `// Third try\n${HALVES[0]}`, id);
    await student.goto(`/submissions/${last.id}`);
    await click(student, 'button', 'Ask about line 2');
    await student.getByRole('textbox', { name: 'Ask about line 2' }).fill('What is wrong here?');
    await click(student, 'button', 'Send');
    await student.getByRole('article').waitFor();

    const assistant = await open('/', { as: helper });
    await expectShown(assistant, 'Questions from students');
    await click(assistant, 'link', 'Kim Lund: Double');
    await assistant.getByText('Their output').waitFor();
    await click(assistant, 'button', 'Reply');
    await assistant.getByRole('textbox', { name: 'Comment on line 2' }).fill('It only doubles 1.');
    await assistant.getByLabel('Save it to use again').first().check();
    await click(assistant, 'button', 'Comment');
    await assistant.getByRole('article').nth(1).waitFor();
    await expectShown(assistant, 'What happened');
    await click(assistant, 'button', 'Grade: 4 of 10');
    await assistant.getByLabel('Score, of 10').fill('6');
    await assistant.getByLabel('Reason').fill('Right idea');
    await expectShown(assistant, 'points earned in');
    await click(assistant, 'button', 'Set the grade');
    await assistant.getByText('Grade: 6 of 10').waitFor();
    await click(assistant, 'link', 'Kim Lund (klund)');
    await click(assistant, 'button', /^3\./);
    await expectShown(assistant, 'What changed since attempt 2');

    await click(page, 'link', 'Progress');
    await expectShown(page, 'Failures by cause');
    await click(page, 'button', 'Answer');
    await page.getByLabel('Comment for 1 student').fill('Try it on 2.');
    await click(page, 'button', 'Send');
    await page.getByText('Your comment went to 1 student').waitFor();
    await student.goto('/');
    await expectShown(student, 'New feedback');
    await click(student, 'link', 'Double');
    await expectShown(student, 'It only doubles 1.');

    await click(page, 'link', 'Class');
    await click(page, 'link', 'Gradebook');
    await click(page, 'button', /^Total/);
    await expect.poll(() => page.getByRole('rowheader').first().innerText()).toContain('Devi Rao');
    await expectShown(page, 'by hand');
    await page.getByLabel('Section').selectOption('A');
    await expect.poll(() => page.getByRole('rowheader').count()).toBe(1);
    await click(page, 'button', 'Export the grades');
    expect(await downloaded(page, 'For Canvas')).toContain('"Lund, Kim",7,0071,klund,A,6');

    await changeContest(teacher, id, { end: minutesAhead(-1) });
    await click(page, 'button', 'Copy, archive or delete');
    await click(page, 'button', 'Archive');
    await page.getByRole('dialog').getByRole('button', { name: 'Archive' }).click();
    await page.getByText('Archived ·').waitFor();
    await click(page, 'button', 'Copy, archive or delete');
    await click(page, 'button', 'Copy for a new term');
    await page.getByLabel('Name').fill('Algorithms, spring');
    await page.getByLabel('The first assignment starts on').fill(`${NEXT_YEAR}-03-05`);
    await expectShown(page, 'Every date moves');
    await click(page, 'button', 'Copy');
    await page.getByRole('heading', { name: 'Algorithms, spring' }).waitFor();
    expect(await page.getByRole('row', { name: /Week 1/ }).innerText()).toContain(`Mar 5, ${NEXT_YEAR}`);
  });

  test('has an exam that a student starts, and that closes the rest of the site', async () => {
    const { ann, id } = await openCourse(site, { title: 'Final', exam: { minutes: 30, closesSite: true } });
    const page = await open(`/contests/${id}`, { as: ann });
    await expectShown(page, 'You have 30 min once you start');
    await click(page, 'button', 'Start the exam');
    await page.getByRole('dialog').getByRole('button', { name: 'Start the exam' }).click();
    await page.getByRole('link', { name: 'Your exam' }).waitFor();
    await click(page, 'link', 'Double');
    await writeCode(page, DOUBLE);
    await click(page, 'button', /^Submit/);
    await page.getByRole('heading', { name: 'Accepted' }).waitFor();
    await click(page, 'link', 'powjudge');
    await page.waitForURL(`/contests/${id}`);
    expect(await page.getByRole('navigation', { name: 'Site' }).innerText()).toBe('Your exam');
  });
});
