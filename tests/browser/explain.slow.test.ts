import { expect, test } from 'vitest';
import { Author, REFERENCE } from '../support/author.ts';
import { browserSuite, editorText, expectFinishedInEveryLook, writeCode } from '../support/browser.ts';
import { DOUBLE } from '../support/packages.ts';
import { EXPONENTIATION } from '../support/solutions.ts';

const LAPTOP = { width: 1366, height: 768 };
const HALVES_BY_FLOAT = `def pair(n):
    if n == 0:
        return 0, 1
    a, b = pair(int(n / 2))
    c, d = a * (2 * b - a) % 1000000007, (a * a + b * b) % 1000000007
    return (d, (c + d) % 1000000007) if n % 2 else (c, d)


print(pair(int(input()))[0])
`;

const button = (page, name) => page.getByRole('button', { name, exact: true });

browserSuite(
  'explaining and replaying',
  { problems: ['exponentiation', 'fibonacci-mod'] },
  ({ site, open }) => {
    test('the cause and the failing input are in view on a laptop, and outlast a reload', async () => {
      const page = await open('/problems/exponentiation', { as: await site.signedIn(), viewport: LAPTOP });
      await writeCode(page, EXPONENTIATION.doubles);
      await button(page, 'Submit').click();
      await button(page, 'Explain').click();
      const cause = page.getByRole('heading', { name: /An integer lost digits on line/ });
      await cause.waitFor();
      await page.reload();
      const input = page.getByRole('region', { name: 'Results' }).getByRole('group', { name: 'Input' });
      await page.locator('.monaco-editor .marked-line').waitFor();
      for (const part of [cause, input]) {
        const { y, height } = await part.boundingBox();
        expect(y + height).toBeLessThan(LAPTOP.height);
      }
      await expectFinishedInEveryLook(page);
    });

    test("an old submission's replay opens at the guilty step, and steps both ways", async () => {
      const user = await site.signedIn();
      const { id } = await user.judge('fibonacci-mod', HALVES_BY_FLOAT, 'python3');
      const page = await open(`/submissions/${id}`, { as: user, viewport: LAPTOP });
      await button(page, 'Explain').click();
      await button(page, 'Replay').click();
      await page.getByText('Line 4 runs next. This is the step that Explain points at.').waitFor();
      await page.locator('.monaco-editor .current-step').waitFor();
      expect(await editorText(page)).toContain('int(n / 2)');
      const stack = page.getByRole('region', { name: 'Call stack and variables' });
      expect(await stack.innerText()).toMatch(/^pair line 4\s+n\s+\d{16,}/);

      await button(page, 'Step over calls').click();
      await page.getByText('Line 5 runs next.').waitFor();
      await page.getByRole('slider').press('ArrowLeft');
      await page.getByText(/^pair returns \(\d+, \d+\)/).waitFor();
      await button(page, 'Last step').click();
      await page.getByText('The program has ended.').waitFor();
      expect(await page.getByRole('group', { name: /^Output so far/ }).innerText()).toMatch(/^\d+/);
      await expectFinishedInEveryLook(page);
    });

    test('a sample is replayed in the draft itself, and typing ends the replay', async () => {
      const page = await open('/problems/fibonacci-mod', { as: await site.signedIn(), viewport: LAPTOP });
      await writeCode(page, "const n = 1;\nconsole.log('Answer:', 55);\n");
      await button(page, 'Run').click();
      await page.getByRole('list', { name: 'Likely causes' }).getByText('Answer:').waitFor();
      await button(page, 'Replay').click();
      await page.getByText('Line 2 runs next. This step prints the first word that differs').waitFor();
      await page.locator('.monaco-editor .view-lines').click();
      await page.keyboard.type(';');
      await page.getByRole('tab', { name: 'Tests', selected: true }).waitFor();
    });

    test('an author describes the input with the form, and gets constraints and tests', async () => {
      const teacher = await site.signedIn('instructor');
      const author = await Author.create(teacher, 'described');
      await author.write({ [REFERENCE]: DOUBLE });
      const page = await open('/manage/problems/described/input', { as: teacher, viewport: LAPTOP });
      await button(page, 'Add').click();
      await page.getByLabel('Or add to it').selectOption('A tree');
      await button(page, 'Add').click();
      await page.getByText('The edges form a tree').waitFor();
      expect(await page.getByLabel('Description', { exact: true }).inputValue()).toBe(
        'n: 1..10^5\nedges: tree(n)\n',
      );
      await button(page, 'Save').click();
      await button(page, 'Add small, edge and largest tests').click();
      await page.getByText(/^Added \d+/).waitFor();
      await expectFinishedInEveryLook(page);
      await page.getByRole('link', { name: 'Statement' }).click();
      await page.getByRole('group', { name: 'Preview' }).getByText('The edges form a tree').waitFor();
    });
  },
);
