import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { browserSuite, editorText, expectFinishedInEveryLook, writeCode } from '../support/browser.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).first();

browserSuite('code, figures and hints', { problems: ['square-it', 'black-box'] }, ({ site, open }) => {
  test("a lesson's listings all follow the reader's language, and so does the editor", async () => {
    const page = await open('/learn/squaring', { as: await site.signedIn() });
    const shown = () => page.locator('.listings pre:visible').allInnerTexts();
    await tab(page, 'Python 3').click();
    const inPython = [expect.stringMatching(/^def power/), expect.stringMatching(/^def mod_pow/)];
    expect(await shown()).toEqual(inPython);
    await page.reload();
    await expect.poll(shown).toEqual(inPython);
    const ladder = page.getByRole('img', { name: /^A ladder/ });
    await expect.poll(() => ladder.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);

    await page.getByRole('link', { name: /^Next/ }).click();
    await page.getByText('Products outgrow their type').waitFor();
    await tab(page, 'C++').click();
    expect(await shown()).toEqual(Array(3).fill(expect.stringMatching(/^#include/)));
    await page.goto('/problems/square-it');
    await expect.poll(() => editorText(page)).toContain('#include');
  });

  test('hints open one at a time, and stay open', async () => {
    const page = await open('/problems/square-it');
    const headings = () => page.getByRole('region', { name: 'Hints' }).getByRole('heading').allInnerTexts();
    await press(page, 'Show a hint');
    await expect.poll(headings).toEqual(['Hint 1 of 2']);
    await press(page, 'Show the next hint');
    await page.reload();
    await expect.poll(headings).toEqual(['Hint 1 of 2', 'Hint 2 of 2']);
    await expectFinishedInEveryLook(page);
    await press(page, 'Hide the hints');
    expect(await headings()).toEqual([]);
  });

  test("an editorial's first solution is accepted when pasted, and another language is a click away", async () => {
    const page = await open('/problems/black-box/editorial', { as: await site.signedIn() });
    await press(page, 'Show it now');
    await writeCode(page, await page.getByRole('group', { name: 'solution.ts' }).locator('code').innerText());
    await tab(page, 'Java').click();
    expect(await page.getByRole('group', { name: 'solution.java' }).innerText()).toContain(
      'public class Main',
    );
    await page.getByText("The reference, on powjudge's engine").click();
    await expectFinishedInEveryLook(page);
    await page.getByRole('button', { name: 'Submit' }).click();
    await page.getByText('Accepted', { exact: true }).first().waitFor();
  });
});
