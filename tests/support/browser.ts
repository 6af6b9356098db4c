import { join } from 'node:path';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { executablePath } from './chromium.ts';
import { suiteNeeding } from './requirement.ts';
import { type Site, siteForFile } from './site.ts';

/** Patient, because the machine may be busy with other test files. */
const PATIENCE_MS = 60_000;

interface OpenOptions extends BrowserContextOptions {
  /** A caller whose session the page shares. */
  as?: { cookie: string };
  /** The address of a server of the test's own that the page may go to. */
  elsewhere?: string;
  /** Console errors that the test provokes. */
  expectedErrors?: RegExp;
}

export interface BrowserTools {
  site: Site;
  /** Opens a page. The test fails if the page logs an error or asks another host for anything. */
  open(path: string, options?: OpenOptions): Promise<Page>;
}

export function browserSuite(
  name: string,
  siteOptions: Parameters<typeof siteForFile>[0],
  define: (tools: BrowserTools) => void,
) {
  const missing = !executablePath && 'Chromium is neither installed nor at CHROMIUM_PATH';
  suiteNeeding(name, missing, () => {
    const site = siteForFile(siteOptions);
    let browser: Browser;
    beforeAll(async () => {
      browser = await chromium.launch({
        executablePath,
        args: ['--disable-gpu', '--disable-software-rasterizer'],
      });
    });
    afterAll(() => browser.close());

    async function open(
      path: string,
      { as, elsewhere = site.url, expectedErrors, ...options }: OpenOptions = {},
    ) {
      const context = await browser.newContext({
        baseURL: site.url,
        viewport: { width: 1360, height: 860 },
        ...options,
      });
      context.setDefaultTimeout(PATIENCE_MS);
      const [cookieName, value] = as?.cookie.split('=') ?? [];
      if (as) await context.addCookies([{ name: cookieName, value, url: site.url }]);
      const faults: string[] = [];
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('weberror', (error) => faults.push(String(error.error().stack)));
      context.on('request', (request) => {
        const url = request.url().replace(/^blob:/, '');
        if (![site.url, elsewhere].some((allowed) => url.startsWith(allowed)))
          faults.push(`request to ${url}`);
      });
      onTestFinished(async () => {
        const unexpected = faults.filter((fault) => !expectedErrors?.test(fault));
        await context.close();
        expect(unexpected).toEqual([]);
      });
      const page = await context.newPage();
      await page.goto(path);
      return page;
    }
    define({ site, open });
  });
}

export async function waitForEditor(page: Page) {
  await page.locator('.monaco-editor .view-line').first().waitFor();
}

/** Replaces the editor's text by pasting, which unlike typing adds no brackets or indentation. */
export async function writeCode(page: Page, source: string) {
  await waitForEditor(page);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), source);
  await page.locator('.monaco-editor .view-lines').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+V');
  const saved = JSON.stringify(source);
  await page.waitForFunction(
    (text) => Object.values(localStorage).some((value) => value.includes(text)),
    saved,
  );
}

export async function editorText(page: Page) {
  await waitForEditor(page);
  return (await page.locator('.monaco-editor .view-lines').innerText()).replaceAll('\u00a0', ' ');
}

export async function seriousAccessibilityFindings(page: Page) {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}

/** The page has no serious accessibility finding, and does not scroll sideways. */
export async function expectFinished(page: Page) {
  const { width } = page.viewportSize();
  const place = `${page.url()} at ${width} px`;
  expect(await seriousAccessibilityFindings(page), place).toEqual([]);
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { message: place })
    .toBe(width);
}

let shotCount = 0;

/**
 * Changing a page's look is far quicker than loading it again. It ends as it began, light and wide.
 * With `SCREENSHOTS` set to a folder, it keeps a picture of each.
 */
export async function expectFinishedInEveryLook(page: Page) {
  const looks = [
    ['dark', 1360],
    ['light', 375],
    ['light', 1360],
  ] as const;
  for (const [colorScheme, width] of looks) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 860 });
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    );
    await expectFinished(page);
    const folder = process.env.SCREENSHOTS;
    const name = `${(await page.title()).split(' · ')[0].replace(/\W+/g, '-')}-${++shotCount}-${colorScheme}-${width}`;
    if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
  }
}
