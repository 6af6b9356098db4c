import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Author } from '../support/author.ts';
import {
  browserSuite,
  editorText,
  expectFinishedInEveryLook,
  waitForEditor,
  writeCode,
} from '../support/browser.ts';
import { addContest, addEntry, addPractice } from '../support/contests.ts';
import { EXPONENTIATION, POW } from '../support/solutions.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name });
const verdict = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();
const isInEditor = (page) => page.evaluate(() => document.activeElement.closest('.monaco-editor') !== null);

const problems = ['exponentiation', 'powx-n', 'super-pow', 'last-digit'];

browserSuite('practising in the browser', { problems }, ({ site, open }) => {
  test('a learner fails a sample, is accepted, shares, reads another solution and goes on', async () => {
    const [learner, peer] = [await site.signedIn('user', 'ada'), await site.signedIn('user', 'grace')];
    const peers = await peer.judge('powx-n', `// by grace\n${POW.right}`);
    await peer.request('PUT', `/submissions/${peers.id}/sharing`);
    const page = await open('/problems/powx-n/solutions', { as: learner });
    await page.getByText('Solve it first').waitFor();
    await link(page, 'Statement').click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      link(page, 'Download 1.ans').click(),
    ]);
    expect(Number(readFileSync(await download.path(), 'utf8'))).toBe(1024);

    await writeCode(page, POW.wrong);
    const results = page.getByRole('region', { name: 'Results' });
    await button(page, 'Run').click();
    await expect.poll(() => results.locator('mark').allInnerTexts()).toEqual(['1024', '20']);
    await expectFinishedInEveryLook(page);
    await button(page, 'Submit').click();
    const failed = page.getByRole('region', { name: 'The failed sample' });
    await expect.poll(() => failed.locator('mark').allInnerTexts()).toEqual(['1024', '20']);
    expect(await failed.getByRole('group', { name: 'Arguments (x, n)' }).innerText()).toContain('10');
    await expectFinishedInEveryLook(page);

    await writeCode(page, POW.right);
    await button(page, 'Submit').click();
    await verdict(page, 'Accepted');
    await button(page, 'Share this solution').click();
    await page.setViewportSize({ width: 375, height: 700 });
    await page.getByRole('tab', { name: 'Results' }).waitFor();
    await link(page, 'Read shared solutions').click();
    await page.getByRole('group', { name: 'Solution by grace' }).getByText('// by grace').waitFor();
    await page.getByRole('group', { name: 'Solution by ada' }).waitFor();
    await expectFinishedInEveryLook(page);
    await link(page, /^Back to the lesson/).waitFor();
    await button(results, 'Stop sharing').click();
    await page.getByRole('group', { name: 'Solution by ada' }).waitFor({ state: 'detached' });

    const { items } = (await learner.get('/problems')).body;
    const next = items[(items.findIndex(({ slug }) => slug === 'powx-n') + 1) % items.length];
    await link(page, /^Next: /).click();
    await page.getByRole('heading', { name: next.title, level: 1 }).waitFor();
  });

  test('an admin takes a shared solution down, and its author is told', async () => {
    const author = await site.signedIn();
    const id = addPractice(site, author, 'super-pow', 'AC', { text: `// <b>${'rude '.repeat(40)}</b>` });
    await author.request('PUT', `/submissions/${id}/sharing`);
    const page = await open('/problems/super-pow/solutions', { as: await site.signedIn('admin') });
    await page.getByText('<b>rude').waitFor();
    await expectFinishedInEveryLook(page);
    await button(page, 'Take down').click();
    await button(page.getByRole('dialog'), 'Take down').click();
    await page.getByText('There are no shared solutions to show').waitFor();
    const own = await open(`/submissions/${id}`, { as: author });
    await own.getByText('took this solution down').waitFor();
  });

  test('a solved problem opens with the last solution, but not over a draft, and not in a contest', async () => {
    const [learner, host] = [await site.signedIn(), await site.signedIn('instructor')];
    await learner.judge('powx-n', 'function myPow(x, n) {\r\n  return x ** n; // mine\r\n}', 'javascript');
    const page = await open('/problems/powx-n', { as: learner });
    await expect.poll(() => editorText(page)).toContain('// mine');
    expect(await page.getByLabel('Language', { exact: true }).inputValue()).toBe('javascript');
    await page.getByText('This is your last accepted solution').waitFor();
    await expectFinishedInEveryLook(page);

    const id = addContest(site, host, { problems: ['powx-n', 'exponentiation', 'last-digit'] });
    addEntry(site, id, learner, {
      problem: 'exponentiation',
      minute: 5,
      verdict: 'AC',
      source: EXPONENTIATION.right,
    });
    await page.goto(`/contests/${id}/problems/powx-n`);
    await expect.poll(() => editorText(page)).toContain('myPow');
    expect(await editorText(page)).not.toContain('// mine');
    await writeCode(page, `// typed\n${POW.right}`);
    await button(page, 'Submit').click();
    await link(page, /^Next: C\. /).waitFor();
    const ways = await page
      .locator('.workspace a[href]')
      .evaluateAll((links) => links.map((way) => way.pathname));
    expect(ways.filter((path) => !/^\/(contests|submissions|api)\//.test(path))).toEqual([]);
    await expectFinishedInEveryLook(page);
    await link(page, 'Back to Autumn round').click();
    await page.getByRole('row', { name: /Pow.* s, 256 MB.* 1$/ }).waitFor();
    await expectFinishedInEveryLook(page);

    await learner.judge('powx-n', `// later\n${POW.right}`);
    await page.goto('/problems/powx-n');
    await expect.poll(() => editorText(page)).toContain('// typed');
  });

  test('the list sorts, and hidden topics stay hidden on a statement', async () => {
    const solver = await site.signedIn();
    for (let turn = 0; turn < 12; turn++) {
      addPractice(site, solver, 'exponentiation', turn < 3 ? 'AC' : 'WA');
      addPractice(site, solver, 'last-digit', turn < 9 ? 'AC' : 'WA');
    }
    const page = await open('/problems', { as: solver });
    const firstRow = () => page.locator('tbody tr').first().innerText();
    await button(page, 'Acceptance').click();
    await expect.poll(firstRow).toMatch(/Exponentiation[\s\S]*\d%/);
    await button(page, 'Acceptance').click();
    await expect.poll(firstRow).toContain('75%');
    await expectFinishedInEveryLook(page);
    await button(page, 'Hide topics').click();
    expect(await page.locator('.tag').count()).toBe(0);
    await page.goto('/problems/exponentiation');
    await button(page, 'Show topics').waitFor();
    expect(await page.locator('.statement .tag').count()).toBe(0);
    await button(page, 'Show topics').click();
    await page.locator('.statement .tag').first().waitFor();
  });

  test('the editor is the first stop of Tab, and one key away, on a narrow screen too', async () => {
    const page = await open('/problems/powx-n');
    const template = await editorText(page);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect.poll(() => isInEditor(page)).toBe(true);
    await page.keyboard.press('Escape');
    await page.keyboard.press('e');
    await expect.poll(() => isInEditor(page)).toBe(true);
    expect(await editorText(page)).toBe(template);

    await page.keyboard.press('Escape');
    await button(page, 'Add a test').click();
    await page.getByRole('textbox', { name: /^Arguments/ }).press('e');
    expect(await isInEditor(page)).toBe(false);

    await page.setViewportSize({ width: 375, height: 700 });
    await page.getByRole('tab', { name: 'Problem' }).click();
    await page.keyboard.press('e');
    await expect.poll(() => isInEditor(page)).toBe(true);
  });

  test("an author chooses and changes a program's language, and types a test with no input", async () => {
    const instructor = await site.signedIn('instructor');
    const author = await Author.create(instructor, 'greeting');
    const page = await open('/manage/problems/greeting/programs', { as: instructor });
    await button(page, 'Add a program').click();
    await page.getByRole('dialog').getByLabel('Language').selectOption('python3');
    expect(await page.getByLabel('Path').inputValue()).toBe('submissions/accepted/reference.py');
    await expectFinishedInEveryLook(page);
    await button(page, 'Add').click();
    await writeCode(page, 'console.log("hi");');
    await page.getByLabel('Language').selectOption('javascript');
    await page.getByText('submissions/accepted/reference.js').waitFor();
    await expect.poll(() => editorText(page)).toBe('console.log("hi");');
    await button(page, 'Save').click();
    await page.getByText('Saved', { exact: true }).waitFor();
    await waitForEditor(page);
    await expectFinishedInEveryLook(page);

    await link(page, /^Tests/).click();
    await button(page, 'Add a test with empty input').click();
    await button(page, 'sample/001').waitFor();
    expect((await instructor.get(author.path)).body.tests).toMatchObject([{ inputBytes: 0, answerBytes: 3 }]);

    await link(page, 'Settings').click();
    await page.getByLabel('Kind').selectOption('function');
    expect(await page.getByLabel('Output is judged').innerText()).toMatch(
      /^As JSON, with letter case\nNumbers/,
    );
  });
});
