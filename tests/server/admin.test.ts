import { beforeAll, expect, test } from 'vitest';
import { type Caller, PASSWORD } from '../support/caller.ts';
import { siteForFile } from '../support/site.ts';

const site = siteForFile({ problems: [] });
let admin: Caller;

const signIn = (username, password = PASSWORD) => site.visitor().post('/auth/login', { username, password });
const register = (username, invitation) =>
  site.visitor().post('/auth/register', { username, password: PASSWORD, invitation });
const change = ({ user }, body) => admin.request('PATCH', `/admin/users/${user.id}`, body);

beforeAll(async () => {
  admin = await site.signedIn('admin', 'root');
});

test('users are searched by any part of their name, taken literally', async () => {
  for (const name of ['Mary_Ann', 'maryXann']) await site.signedIn('user', name);
  const found = async (query) =>
    (await admin.get(`/admin/users?${query}`)).body.items.map(({ username }) => username);
  expect([await found('search=Y_a'), await found('search=%25'), await found('role=admin')]).toEqual([
    ['Mary_Ann'],
    [],
    ['root'],
  ]);
});

test('a new role takes effect at once, and admins cannot change their own', async () => {
  const user = await site.signedIn();
  await change(user, { role: 'instructor' });
  expect((await user.get('/authoring/problems')).status).toBe(200);
  expect((await change(admin, { role: 'user' })).body.code).toBe('own-account');
});

test('a disabled account has no session, token or sign-in, until it is enabled', async () => {
  const user = await site.signedIn('user', 'paused');
  const script = Object.assign(site.visitor(), {
    headers: { authorization: `Bearer ${(await user.post('/tokens', { name: 't' })).body.token}` },
  });
  const statuses = async () => [
    (await user.get('/tokens')).status,
    (await script.get('/tokens')).status,
    (await signIn('paused')).status,
  ];
  await change(user, { disabled: true });
  expect(await statuses()).toEqual([401, 401, 403]);
  await change(user, { disabled: false });
  expect(await statuses()).toEqual([200, 200, 200]);
});

test('a reset gives a working password once, and signs the user out', async () => {
  const forgetful = await site.signedIn('user', 'forgetful');
  const { token } = (await forgetful.post('/tokens', { name: 'laptop' })).body;
  const { password } = (await admin.post(`/admin/users/${forgetful.user.id}/password`)).body;
  expect(site.services.credentials.userOfToken(token)).toBeUndefined();
  expect([(await forgetful.get('/tokens')).status, (await signIn('forgetful', password)).status]).toEqual([
    401, 200,
  ]);
  const log = await admin.get('/admin/audit-log');
  expect(log.body.items[0]).toMatchObject({
    username: 'root',
    action: 'reset the password of',
    subject: 'forgetful',
  });
  expect(log.text).not.toContain(password);
});

test('an invitation admits as many as it says, and a closed site nobody', async () => {
  await admin.request('PUT', '/admin/site', { name: 'Algorithms 101', registration: 'invitation' });
  expect((await site.visitor().get('/site')).body).toEqual({
    name: 'Algorithms 101',
    registration: 'invitation',
    requireSignIn: false,
    ...{ contact: '', provider: null, allowsPasswords: true, sendsMail: false },
  });
  const invite = async () => (await admin.post('/admin/invitations', { uses: 1 })).body.secret;
  const secret = await invite();
  expect([(await register('uninvited')).status, (await register('root', secret)).status]).toEqual([403, 409]);
  const replies = await Promise.all([register('guest1', secret), register('guest2', secret)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 403]);

  const unused = await invite();
  await admin.request('PUT', '/admin/site', { name: 'x', registration: 'closed' });
  expect((await register('late', unused)).body.code).toBe('registration-closed');
  const { password } = (await admin.post('/admin/users', { username: 'late' })).body;
  expect((await signIn('late', password)).status).toBe(200);
});
