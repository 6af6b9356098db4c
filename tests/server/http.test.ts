import { expect, test } from 'vitest';
import { renderMarkdown } from '../../server/markdown.ts';
import { layOutStatement } from '../../server/problems/statement.ts';
import { siteForFile } from '../support/site.ts';

const site = siteForFile();

test.each([
  [{ origin: 'https://elsewhere.example' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ 'sec-fetch-site': 'same-site' }, 403],
  [{ 'sec-fetch-site': 'same-origin' }, 204],
  [{}, 204],
])('a change with the headers %j gets %i', async (headers, status) => {
  expect((await Object.assign(site.visitor(), { headers }).post('/auth/logout')).status).toBe(status);
});

test.each([
  ['application/json', '{"username":', 400, 'not valid JSON'],
  ['application/json', '[]', 400, 'expected object'],
  ['application/x-www-form-urlencoded', 'username=a', 415, 'Content-Type: application/json'],
  ['application/json', JSON.stringify({ username: 'x'.repeat(5_000_000) }), 413, 'too large'],
])('a bad body of type %s gets a clear refusal (%#)', async (type, body, status, cause) => {
  const response = await fetch(`${site.url}/api/auth/login`, {
    method: 'POST',
    headers: { 'content-type': type },
    body,
  });
  expect([response.status, (await response.json()).message]).toEqual([
    status,
    expect.stringContaining(cause),
  ]);
});

test.each([
  ['/nowhere', 404],
  ['/problems/nowhere', 404],
  ['/problems/%E0', 400],
  ['/submissions/1', 401],
  ['/users/x?timeZone=Mars', 404],
  ['/leaderboard?page=0', 400],
])('GET %s is a %i in JSON', async (path, status) => {
  const reply = await site.visitor().get(path);
  expect([reply.status, Object.keys(reply.body).slice(0, 2)]).toEqual([status, ['code', 'message']]);
});

test('any page address serves the app, under a policy that allows only its own scripts', async () => {
  const response = await fetch(`${site.url}/problems/powx-n/editorial`);
  expect(await response.text()).toContain('<div id="root">');
  expect(response.headers.get('content-security-policy')).toContain("default-src 'self';");
  expect((await fetch(`${site.url}/assets/gone.js`)).status).toBe(404);
});

test('only admins are told which sandbox layers are on', async () => {
  expect((await (await site.signedIn('instructor')).get('/health')).body).toEqual({ status: 'ok' });
  const { sandbox } = (await (await site.signedIn('admin')).get('/health')).body;
  expect(sandbox).toMatchObject({ isolate: true, permissionModel: true, bubblewrap: expect.any(Boolean) });
});

test.each([
  '<img src=x onerror=alert(1)>',
  '[link](javascript:alert(1))',
  '$\\href{javascript:alert(1)}{x}$',
  '$\\unknown{<img src=x>}$',
  '```ts\n"<img src=x>"\n```',
  '```"><img\n<img src=x>\n```',
])('the Markdown %j renders no active content', (markdown) => {
  expect(renderMarkdown(markdown)).not.toMatch(/<img|href="javascript/);
});

test.each([
  ['$$x$$ and text', 1],
  ['text and $$x$$, then $$y$$', 2],
  ['$$x$$ and $$y$$\n\ntext', 2],
  ['text\n$$\nx\n- y\n$$', 1],
  ['- $$x$$ and text', 1],
  ['text `$$x$$` and $y$', 0],
])('the Markdown %j has %i displayed formulas, and its text stays outside them', (markdown, count) => {
  const html = renderMarkdown(markdown);
  expect(html.split('katex-display').length - 1).toBe(count);
  expect(html).not.toContain('katex-error');
  expect(html).toMatch(/[ >]text\b/);
});

test('punctuation stays with the formula before it, once', () => {
  expect(renderMarkdown('$x$). Then')).toMatch(/^<p><span class="unbroken">.*\)\.<\/span> Then<\/p>/s);
});

test('a statement places its samples where it says, and the rest at the end', () => {
  const blocks = layOutStatement('One {{nextsample}} two', 3);
  expect(blocks).toEqual([
    { html: '<p>One</p>\n' },
    { sample: 0 },
    { html: '<p>two</p>\n' },
    { sample: 1 },
    { sample: 2 },
  ]);
});
