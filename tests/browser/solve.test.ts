import { expect, onTestFinished, test } from 'vitest';
import { browserSuite, editorText, writeCode } from '../support/browser.ts';
import { PASSWORD } from '../support/caller.ts';
import { EXPONENTIATION, POW } from '../support/solutions.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const verdict = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();

browserSuite(
  'solving a problem in the browser',
  { problems: ['exponentiation', 'powx-n'] },
  ({ site, open }) => {
    test('a new user signs up, gets WA for multiplying doubles, and then AC', async () => {
      const page = await open('/');
      await page.getByRole('link', { name: 'Sign up' }).click();
      await page.getByLabel('Username').fill('ada');
      await page.getByLabel('Password').fill(PASSWORD);
      await button(page, 'Create account').click();
      await page.getByRole('button', { name: 'Account of ada' }).waitFor();
      await page.getByRole('link', { name: 'Problems', exact: true }).click();
      await page.getByRole('link', { name: 'Exponentiation' }).click();
      await page.locator('.statement .katex').first().waitFor();
      expect(await page.title()).toBe('Exponentiation · powjudge');

      await writeCode(page, EXPONENTIATION.doubles);
      await button(page, 'Submit').click();
      await verdict(page, 'Wrong answer');
      await writeCode(page, EXPONENTIATION.right);
      await button(page, 'Submit').click();
      await verdict(page, 'Accepted');

      await page.reload();
      await verdict(page, 'Accepted');
      await page.getByRole('link', { name: 'Problems', exact: true }).click();
      await page.getByRole('row', { name: /^Solved \d+ Exponentiation/ }).waitFor();
    });

    test('Explain leads from WA, through a custom test, to AC', async () => {
      const page = await open('/problems/exponentiation', { as: await site.signedIn() });
      await writeCode(page, EXPONENTIATION.doubles);
      await page.keyboard.press('ControlOrMeta+Shift+Enter');
      await button(page, 'Explain').click();
      await page.getByRole('heading', { name: /An integer lost digits on line [67]/ }).waitFor();
      await page.locator('.monaco-editor .marked-line').waitFor();
      const input = await page
        .getByRole('region', { name: 'Results' })
        .getByRole('group', { name: 'Input' })
        .textContent();

      await button(page, 'Use as a custom test').click();
      expect(await page.getByRole('textbox', { name: 'Input' }).inputValue()).toBe(input);
      await button(page, 'Run').click();
      await page.getByRole('tab', { name: 'Wrong answer Custom 1', selected: true }).waitFor();
      expect(await page.locator('mark').count()).toBe(2);

      await writeCode(page, EXPONENTIATION.right);
      await page.keyboard.press('ControlOrMeta+Enter');
      await page.getByRole('tab', { name: 'Accepted Custom 1' }).waitFor();
      await button(page, 'Submit').click();
      await verdict(page, 'Accepted');
      expect(await button(page, 'Explain').count()).toBe(0);
    });

    test('the editor completes the Node API, and marks a type error that does not stop judging', async () => {
      const page = await open('/problems/powx-n', { as: await site.signedIn() });
      await writeCode(page, `import * as fs from 'fs';\nconst wrong: string = 1;\n${POW.right}`);
      await expect.poll(() => page.locator('.squiggly-error').count()).toBe(1);
      await page.keyboard.type('fs.readF');
      await page.locator('.suggest-widget').getByText('readFileSync').first().waitFor();
      await page.keyboard.press('Escape');
      await button(page, 'Submit').click();
      await verdict(page, 'Accepted');
    });

    test('the history compares two submissions, and brings old code back', async () => {
      const user = await site.signedIn();
      for (const source of [POW.wrong, POW.right]) await user.judge('powx-n', source);
      const page = await open('/problems/powx-n/submissions', { as: user });
      await page.getByRole('link', { name: 'Wrong answer' }).click();
      await button(page, 'Load this code').click();
      await expect.poll(() => editorText(page)).toContain('x * n');
      for (const box of await page.getByRole('checkbox').all()) await box.check();
      await page.getByRole('link', { name: 'Compare' }).click();
      expect(await page.locator('tr.removed').innerText()).toContain('return x * n;');
      expect(await page.locator('tr.added').innerText()).toContain('return x ** n;');
    });

    test('the verdict arrives after the connection drops and comes back', async () => {
      const options = { as: await site.signedIn(), expectedErrors: /ERR_/ };
      const page = await open('/problems/powx-n', options);
      await writeCode(page, POW.slow);
      await page.route('**/api/submissions/**', (route) => route.abort());
      await button(page, 'Submit').click();
      await page.waitForEvent('requestfailed');
      await page.unrouteAll();
      await verdict(page, 'Time limit exceeded');
      await expect.poll(() => button(page, 'Explain').count()).toBe(1);
    });

    test('when Explain runs out of time it says so, and looking longer plots the growth', async () => {
      const user = await site.signedIn();
      const { id } = await user.judge('powx-n', POW.slow);
      const page = await open(`/submissions/${id}`, { as: user });
      const { settings } = site.services;
      const { explainSeconds } = settings;
      const restore = () => Object.assign(settings, { explainSeconds });
      onTestFinished(restore);
      settings.explainSeconds = 0;
      await button(page, 'Explain').click();
      await page.getByText('Time ran out').waitFor();

      restore();
      await button(page, 'Look longer').click();
      expect(await page.getByRole('img', { name: /^Time against/ }).getAttribute('aria-label')).toContain(
        'magnitude of n',
      );
    });
  },
);
