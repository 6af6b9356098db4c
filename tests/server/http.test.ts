import { expect, test } from 'vitest';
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
