import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { browserSuite, expectFinishedInEveryLook, waitForEditor } from '../support/browser.ts';
import { type Caller, PASSWORD } from '../support/caller.ts';
import { POW } from '../support/solutions.ts';

/** Each page's address and title, and some text that shows it has loaded. */
const VISITOR_PAGES = [
  ['/sign-in', 'Sign in', 'New here?'],
  ['/sign-up', 'Sign up', 'Have an account?'],
  ['/setup', 'Set up powjudge', 'Create admin'],
  ['/nowhere', 'Page not found', 'nothing at this address'],
];
const USER_PAGES = [
  ['/problems', 'Problems', 'Super Pow'],
  ['/problems/powx-n', 'Pow(x, n)', 'Constraints'],
  ['/problems/powx-n/editorial', 'Editorial · Pow(x, n)', 'An accepted solution'],
  ['/problems/powx-n/submissions?submission=2', 'History · Pow(x, n)', 'other solver'],
  ['/submissions', 'Your submissions', 'Tick two'],
  ['/submissions/1', 'Submission 1', 'tests passed'],
  ['/submissions/compare?from=1&to=2', 'Compare submissions', 'To submission 2'],
  ['/leaderboard', 'Leaderboard', 'rival'],
  ['/users/ada', 'ada', 'Solved by topic'],
  ['/account', 'Account', 'No tokens yet'],
];

browserSuite('the pages', { problems: ['powx-n', 'super-pow', 'fibonacci-mod'] }, ({ site, open }) => {
  let ada: Caller;
  beforeAll(async () => {
    ada = await site.signedIn('user', 'ada');
    for (const source of [POW.wrong, POW.right]) await ada.judge('powx-n', source);
    await (await site.signedIn('user', 'rival')).judge('powx-n', POW.right);
  });

  test('each has its title, fits and is accessible: light, dark and on a phone', async () => {
    for (const [pages, as] of [[VISITOR_PAGES], [USER_PAGES, ada]]) {
      const page = await open('/nowhere', { as });
      for (const [path, title, text] of pages) {
        await page.goto(path);
        await page.getByText(text).first().waitFor();
        if (path.startsWith('/problems/')) await waitForEditor(page);
        if (path === '/submissions/1') {
          await page.getByRole('button', { name: 'Explain' }).click();
          await page.getByText('smallest failing input').waitFor();
        }
        expect(await page.title()).toBe(`${title} · powjudge`);
        await expectFinishedInEveryLook(page);
      }
    }
  });

  test('the problem list needs under 200 KB of compressed JavaScript, and no editor', async () => {
    const page = await open('/problems');
    await page.getByText('Super Pow').waitFor();
    const scripts = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => name.endsWith('.js'))
        .map(({ name, encodedBodySize }) => ({ name, encodedBodySize })),
    );
    expect(scripts.filter(({ name }) => name.includes('monaco'))).toEqual([]);
    expect(scripts.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0)).toBeLessThan(200_000);
  });

  test('the problem list is searched and filtered through its address', async () => {
    const page = await open('/problems', { as: ada });
    const listed = (titles) =>
      expect.poll(async () => (await page.locator('tbody a').allInnerTexts()).sort()).toEqual(titles);
    await page.getByRole('searchbox').pressSequentially('POW');
    await listed(['Pow(x, n)', 'Super Pow']);
    await page.getByRole('combobox', { name: 'Status' }).selectOption('untried');
    await listed(['Super Pow']);
    await page.reload();
    await listed(['Super Pow']);
    await page.getByRole('combobox', { name: 'Difficulty' }).selectOption('easy');
    await page.getByRole('button', { name: 'Clear the filters' }).click();
    await page.getByRole('combobox', { name: 'Topic' }).selectOption('matrices');
    await listed(['Fibonacci Numbers']);
  });

  test('the one-time link creates the admin, who makes a token and changes the password', async () => {
    const page = await open(`/setup#${site.services.firstAdmin.secret}`, { expectedErrors: /status of 4/ });
    await page.getByLabel('Username').fill('ada');
    await page.getByLabel('Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await page.getByText('ada is taken').waitFor();
    await page.getByLabel('Username').fill('root');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Account of root' }).click();
    await page.getByRole('link', { name: 'Account' }).click();

    await page.getByLabel('Token name').fill('<b>laptop</b>');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('group', { name: 'New token' }).innerText()).toMatch(/^pj_/);
    await page.getByRole('button', { name: 'Revoke <b>laptop</b>' }).click();
    await page.getByText('No tokens yet').waitFor();

    await page.getByLabel('Current password').fill(PASSWORD);
    await page.getByLabel('New password').fill('another password');
    await page.keyboard.press('Enter');
    await page.getByText('Your password is changed').waitFor();
  });

  test('once an admin requires sign-in, a visitor is led to sign in, and back', async () => {
    const expectedErrors = /status of 401/;
    const browsing = await open('/problems', { expectedErrors });
    await browsing.getByText('Super Pow').waitFor();
    const admin = await open('/manage/site', { as: await site.signedIn('admin') });
    await admin.getByLabel('Require sign-in').check();
    await admin.getByRole('button', { name: 'Save' }).click();
    await admin.getByText('Saved.').waitFor();
    onTestFinished(() =>
      site.services.site.change({ ...site.services.site.settings(), requireSignIn: false }),
    );

    await browsing.getByRole('link', { name: 'Leaderboard' }).click();
    const arrivals = [
      [browsing, 'rival'],
      [await open('/problems?search=super'), 'Super Pow'],
      [await open('/api/leaderboard', { expectedErrors: /status of 404/ }), 'pageCount'],
    ];
    for (const [page, text] of arrivals) {
      await page.getByText('only for those with an account').waitFor();
      await page.getByLabel('Username').fill('ada');
      await page.getByLabel('Password').fill(PASSWORD);
      await page.keyboard.press('Enter');
      await page.getByText(text).waitFor();
    }
    expect(arrivals[1][0].url()).toBe(`${site.url}/problems?search=super`);
  });
});
