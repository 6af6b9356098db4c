import { expect, test } from 'vitest';
import { allRoutes } from '../../server/app/routes.ts';
import { PASSWORD } from '../support/caller.ts';
import { addContest } from '../support/contests.ts';
import { WORKER_TOKEN } from '../support/daemons.ts';
import { siteForFile, userForFile } from '../support/site.ts';

const site = siteForFile({ workerToken: WORKER_TOKEN });
const admin = userForFile(site, 'admin');

const save = async (requireSignIn?) =>
  (await admin.request('PUT', '/admin/site', { name: 'School', registration: 'open', requireSignIn })).body;
const withHeaders = (headers) => Object.assign(site.visitor(), { headers });

test('it is off at first, and a script that leaves the field out does not change it', async () => {
  const found = [await save(), await save(true), await save(), await save(false)];
  expect(found.map(({ requireSignIn }) => requireSignIn)).toEqual([false, true, true, false]);
});

test('a visitor gets nothing but what signing in and machines need', async () => {
  await save(true);
  const answering = [];
  for (const { method, path } of allRoutes(site.services)) {
    const body = method === 'get' ? undefined : {};
    const reply = await site.visitor().request(method.toUpperCase(), path.replace(/[:*]\w+/g, '1'), body);
    if (reply.status !== 401 || !reply.body.message.startsWith('Sign in')) answering.push(path);
  }
  expect(answering.filter((path) => !path.startsWith('/worker/')).sort()).toEqual([
    ...['confirm-email', 'forgot-password', 'login', 'logout', 'me', 'new-password'].map(
      (name) => `/auth/${name}`,
    ),
    ...['account', 'callback', 'link', 'newcomer', 'refusal', 'start'].map((name) => `/auth/oidc/${name}`),
    '/auth/register',
    '/auth/setup',
    '/health',
    '/site',
  ]);
  expect((await withHeaders({ 'x-worker-token': WORKER_TOKEN }).get('/worker/versions/1')).status).toBe(200);
  const newcomer = site.visitor();
  await newcomer.post('/auth/register', { username: 'newcomer', password: PASSWORD });
  expect((await newcomer.get('/problems/powx-n')).status).toBe(200);
});

test('the Contest API asks for Basic authentication, and takes it', async () => {
  await save(true);
  const { status, headers, body } = await withHeaders({ accept: 'text/html' }).get('/contest-api/contests');
  expect([status, body.code, headers.get('www-authenticate')]).toEqual([
    401,
    401,
    'Basic realm="Contest API"',
  ]);
  const { token } = (await admin.post('/tokens', { name: 'resolver' })).body;
  const client = withHeaders({ authorization: `Basic ${btoa(`any:${token}`)}` });
  expect((await client.get('/contest-api/contests')).status).toBe(200);
});

test('a browser that follows a link to a file is led to the sign-in page', async () => {
  await save(true);
  const path = '/api/problems/powx-n/files/statement/a.pdf?page=2';
  const { headers } = await fetch(site.url + path, { headers: { accept: 'text/html' }, redirect: 'manual' });
  expect(headers.get('location')).toBe(`/sign-in?next=${encodeURIComponent(path)}`);
});

test.each(['/contests/ID/events', '/contest-api/contests/ID/event-feed'])(
  "turning it on ends a visitor's stream of %s",
  async (path) => {
    await save(false);
    const stream = await fetch(`${site.url}/api${path.replace('ID', addContest(site, admin))}`);
    expect(stream.status).toBe(200);
    await save(true);
    await expect(stream.text()).resolves.toBeTypeOf('string');
    expect((await fetch(stream.url)).status).toBe(401);
  },
);
