import { expect, test } from 'vitest';
import { browserSuite, editorText, waitForEditor, writeCode } from '../support/browser.ts';
import { PASSWORD } from '../support/caller.ts';
import { NO_NATIVE_TOOLS } from '../support/languages.ts';
import { suiteNeeding } from '../support/requirement.ts';
import { POW } from '../support/solutions.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const showsCode = (page, text) => expect.poll(() => editorText(page)).toContain(text);

browserSuite('the workspace', {}, ({ site, open }) => {
  test("a visitor's drafts survive a reload and signing in, and are not left for the next visitor", async () => {
    await site.signedIn('user', 'returning');
    const page = await open('/problems/powx-n');
    await writeCode(page, '// in TypeScript');
    await page.getByLabel('Language').selectOption('javascript');
    await showsCode(page, '@param');
    await writeCode(page, '// in JavaScript');
    await page.reload();
    await showsCode(page, 'in JavaScript');

    await button(page, 'Submit').click();
    await page.getByLabel('Username').fill('returning');
    await page.getByLabel('Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await showsCode(page, 'in JavaScript');
    await page.getByLabel('Language').selectOption('typescript');
    await showsCode(page, 'in TypeScript');

    await page.getByRole('button', { name: 'Account of' }).click();
    await button(page, 'Sign out').click();
    await page.getByRole('link', { name: 'Pow(x, n)' }).click();
    await showsCode(page, 'function myPow');
  });

  test('a submission that cannot be sent says so, and the draft is kept', async () => {
    const page = await open('/problems/powx-n', { as: await site.signedIn(), expectedErrors: /ERR_/ });
    await waitForEditor(page);
    // Only the API, because the editor's workers may still be on their way.
    await page.route('**/api/**', (route) => route.abort('internetdisconnected'));
    await writeCode(page, POW.right);
    await button(page, 'Submit').click();
    await page.getByText('Not submitted. The server cannot be reached').waitFor();
    await page.unrouteAll();
    await page.reload();
    await showsCode(page, 'x ** n');
  });

  suiteNeeding('opening C++ and Python files', NO_NATIVE_TOOLS, () => {
    test.each([
      ['mine.cpp', 'cpp', 'struct Solution { double myPow(double x, int n) { return pow(x, n); } };'],
      ['mine.py', 'python3', 'def myPow(x, n): return x ** n'],
    ])('%s opens as %s, in colour', async (name, language, text) => {
      const page = await open('/problems/powx-n');
      await waitForEditor(page);
      await page
        .locator('input[type=file]')
        .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
      await showsCode(page, 'return');
      expect(await page.getByLabel('Language').inputValue()).toBe(language);
      await page.locator('.view-line > span > :not(.mtk1)', { hasText: /^return$/ }).waitFor();
    });
  });

  test('a file opens in its own language, and a reset can be undone', async () => {
    const page = await open('/problems/powx-n');
    await waitForEditor(page);
    const buffer = Buffer.from('\uFEFF// café\r\n', 'utf16le');
    await page.locator('input[type=file]').setInputFiles({ name: 'mine.js', mimeType: 'text/plain', buffer });
    await showsCode(page, '// café');
    expect(await page.getByLabel('Language').inputValue()).toBe('javascript');

    await button(page, 'Editor options').click();
    await button(page, 'Larger font').click();
    await page.getByRole('combobox', { name: 'Theme' }).selectOption('dark');
    await button(page, 'Reset to the template').click();
    await showsCode(page, 'function myPow');
    await page.locator('.vs-dark .view-lines').click();
    await page.keyboard.press('ControlOrMeta+Z');
    await showsCode(page, '// café');
    expect(await page.locator('.view-lines').evaluate((lines) => getComputedStyle(lines).fontSize)).toBe(
      '15px',
    );
  });

  test('the statement can be read, and a sample copied, before the editor has arrived', async () => {
    const page = await open('/problems', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.route(/monaco-editor.*\.js/, () => {});
    await page.getByRole('link', { name: 'Pow(x, n)' }).click();
    await button(page, 'Copy result').first().click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('1024\n');
    expect(await page.locator('textarea.code-editor').inputValue()).toContain('function myPow');
  });

  test('the editorial opens on request, with the reference', async () => {
    const page = await open('/problems/powx-n/editorial');
    await button(page, 'Show it now').click();
    await page.getByText("The reference, on powjudge's engine").click();
    expect(await page.getByRole('group', { name: 'reference.ts' }).innerText()).toContain('realPow');
  });

  test('a problem can be solved by keyboard alone', async () => {
    const page = await open('/problems', { as: await site.signedIn() });
    const tabTo = async (selector) => {
      await page.locator(selector).first().waitFor({ state: 'attached' });
      for (let presses = 0; presses < 60; presses++) {
        await page.keyboard.press('Tab');
        if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
      }
      throw new Error(`Tab never reaches ${selector}`);
    };
    await tabTo('a[href="/problems/powx-n"]');
    await page.keyboard.press('Enter');
    await tabTo('.monaco-editor [role=textbox]');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('End');
    await page.keyboard.insertText('return x ** n;');
    await page.keyboard.press('Escape');
    await tabTo('[role=tab]');
    await page.keyboard.press('ArrowRight');
    await page.getByText('Submit to be judged').waitFor();
    await page.keyboard.press('ControlOrMeta+Shift+Enter');
    await expect.poll(() => page.locator('.verdict-heading').innerText()).toContain('Accepted');
  });

  test('a submission whose reply is lost is sent again, and counts once', async () => {
    const user = await site.signedIn();
    const page = await open('/problems/powx-n', { as: user, expectedErrors: /ERR_CONNECTION_RESET/ });
    const loseReply = async (route) => {
      await route.fetch();
      await route.abort('connectionreset');
    };
    await page.route('**/api/submissions', loseReply, { times: 1 });
    await writeCode(page, POW.right);
    await button(page, 'Submit').click();
    await page.getByRole('heading', { name: 'Accepted' }).waitFor();
    expect((await user.get('/submissions')).body.items).toHaveLength(1);
  });

  test('on a phone the panes are tabs', async () => {
    const page = await open('/problems/powx-n', {
      as: await site.signedIn(),
      viewport: { width: 375, height: 700 },
    });
    await page.getByRole('tab', { name: 'Code' }).click();
    await writeCode(page, POW.right);
    await button(page, 'Run').click();
    await page.getByRole('tab', { name: 'Accepted Sample 3' }).waitFor();
    expect(await page.getByRole('tab', { name: 'Results' }).getAttribute('aria-selected')).toBe('true');
  });
});
