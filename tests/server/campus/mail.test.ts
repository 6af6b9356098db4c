import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { PASSWORD } from '../../support/caller.ts';
import { keptLog } from '../../support/campus/log.ts';
import { MAIL_PASSWORD, startMailServer } from '../../support/campus/mail-server.ts';
import { setClock } from '../../support/clock.ts';
import { freePort } from '../../support/daemons.ts';
import { siteForFile, userForFile } from '../../support/site.ts';
import { succeed } from '../../support/term.ts';

const NEW_PASSWORD = 'a password chosen afresh';
const { log, lines } = keptLog();
const site = siteForFile({ problems: [], log, proxies: 1 });
const admin = userForFile(site, 'admin');
let mail: Awaited<ReturnType<typeof startMailServer>>;

const configure = (changes = {}) => admin.request('PUT', '/admin/mail', { ...mail.settings, ...changes });
const forget = (name: string) => succeed(site.visitor().post('/auth/forgot-password', { name }));
const choose = (secret: string, caller = site.visitor()) =>
  caller.post('/auth/new-password', { secret, newPassword: NEW_PASSWORD });

beforeAll(async () => {
  mail = await startMailServer('https://judge.example.edu');
});
beforeEach(() => succeed(configure()));
afterAll(() => mail.close());

async function withAddress({ isConfirmed = true } = {}) {
  const person = await site.signedIn();
  const email = `${person.user.username}@example.edu`;
  await succeed(person.request('PUT', '/account/email', { email, currentPassword: PASSWORD }));
  const { secret } = await mail.take(email);
  if (isConfirmed) await succeed(site.visitor().post('/auth/confirm-email', { secret }));
  return Object.assign(person, { email, secret });
}

/** Letters go out in order, so once this one has come, any that was asked for before has too. */
async function drainMail() {
  const marker = await withAddress();
  await forget(marker.email);
  await mail.take(marker.email);
}

test('settings are saved only if a test message is taken, and the password is never given away', async () => {
  const failures = [
    await configure({ password: 'a-wrong-password', testTo: 'a@example.edu' }),
    await configure({ port: await freePort(), testTo: 'a@example.edu' }),
    await configure({ security: 'starttls', testTo: 'a@example.edu' }),
    await configure({ port: 1, password: '' }),
    await configure({ host: 'smtp.example.edu' }),
  ];
  expect(failures.map(({ body }) => body.field ?? body.code)).toEqual([
    'mail-failed',
    'mail-failed',
    'mail-failed',
    'password',
    'security',
  ]);
  const saved = await configure({ password: undefined, testTo: 'a@example.edu' });
  expect((await mail.take('a@example.edu')).head).toContain('From: powjudge <judge@example.edu>');
  const told = [...failures, saved, await admin.get('/admin/mail')].map(({ text }) => text).concat(lines);
  expect(told.join()).not.toMatch(new RegExp(`${MAIL_PASSWORD}|a-wrong-password`));
});

test('a link resets the password once, and ends sessions and tokens', async () => {
  const person = await withAddress();
  const { token } = await succeed(person.post('/tokens', { name: 'script' }));
  const forger = Object.assign(site.visitor(), { headers: { 'x-forwarded-host': 'elsewhere.example' } });
  await succeed(forger.post('/auth/forgot-password', { name: person.user.username }));
  await forget(person.email.toUpperCase());
  const [first, second] = [await mail.take(person.email), await mail.take(person.email)];
  expect([first.link, second.link].join(' ')).toMatch(
    /^(https:\/\/judge\.example\.edu\/new-password#\S+ ?){2}$/,
  );

  const browser = site.visitor();
  expect(await succeed(choose(first.secret, browser))).toEqual(person.user);
  expect([(await choose(first.secret)).status, (await choose(second.secret)).status]).toEqual([403, 403]);
  const script = Object.assign(site.visitor(), { headers: { authorization: `Bearer ${token}` } });
  expect([(await person.get('/account')).status, (await script.get('/account')).status]).toEqual([401, 401]);
  expect((await succeed(browser.get('/account/access'))).email).toBe(person.email);
  await succeed(
    site.visitor().post('/auth/login', { username: person.user.username, password: NEW_PASSWORD }),
  );
});

test('only a confirmed address gets a link, at most three an hour, and the reply does not tell', async () => {
  const [unconfirmed, flooded] = [await withAddress({ isConfirmed: false }), await withAddress()];
  for (const name of [
    unconfirmed.email,
    unconfirmed.user.username,
    'nobody',
    ...Array(5).fill(flooded.email),
  ])
    expect(await site.visitor().statusOf('POST', '/auth/forgot-password', { name })).toBe(204);
  for (const _ of [1, 2, 3]) await mail.take(flooded.email);
  await drainMail();
  expect(mail.letters).toEqual([]);
});

test('a link dies with time, a change of address or password, and a ban', async () => {
  const spoilers = [
    (person) => person.request('DELETE', '/account/email'),
    (person) => person.post('/auth/password', { currentPassword: PASSWORD, newPassword: PASSWORD }),
    (person) => admin.request('PATCH', `/admin/users/${person.user.id}`, { disabled: true }),
    () => setClock(Date.now() + 61 * 60_000),
  ];
  for (const spoil of spoilers) {
    const person = await withAddress();
    await forget(person.email);
    const { secret } = await mail.take(person.email);
    await spoil(person);
    expect((await choose(secret)).body.code).toBe('invalid-link');
  }
});

test('an address needs the password, and is one address', async () => {
  const person = await withAddress({ isConfirmed: false });
  const fieldOf = async (email, currentPassword = PASSWORD) =>
    (await person.request('PUT', '/account/email', { email, currentPassword })).body.field;
  expect(await fieldOf('a@example.edu', 'wrong')).toBe('currentPassword');
  for (const email of ['a@example.edu, b@example.edu', 'a@example.edu\r\nBcc: b@example.edu', 'a'])
    expect(await fieldOf(email)).toBe('email');
  expect((await choose(person.secret)).status).toBe(403);
});

test('a mailed invitation lets one person in, with that address confirmed', async () => {
  const setRegistration = (registration) =>
    succeed(admin.request('PUT', '/admin/site', { name: 'powjudge', registration }));
  await setRegistration('invitation');
  const outcome = await succeed(
    admin.post('/admin/mailed-invitations', { emails: ['gone@refused.example', 'new@example.edu'] }),
  );
  expect(outcome).toEqual({
    sent: 1,
    undelivered: [{ to: 'gone@refused.example', cause: expect.stringContaining('No such mailbox') }],
  });
  expect((await succeed(admin.get('/admin/invitations'))).items).toHaveLength(1);
  const { secret: invitation } = await mail.take('new@example.edu');
  const newcomer = site.visitor();
  await succeed(newcomer.post('/auth/register', { username: 'invited', password: PASSWORD, invitation }));
  expect((await succeed(newcomer.get('/account/access'))).email).toBe('new@example.edu');
  expect(
    (await site.visitor().post('/auth/register', { username: 'second', password: PASSWORD, invitation }))
      .status,
  ).toBe(403);
  await setRegistration('open');
});

test("a class's invitations go only to accounts that nobody has made their own", async () => {
  const teacher = await site.signedIn('instructor');
  const path = `/classes/${(await succeed(teacher.post('/classes', { name: 'Algoritmer på svenska' }))).id}`;
  const text = 'Name,Email\nAnn,ann@example.edu\nBob,bob@example.edu\nCy,';
  const { credentials } = await succeed(teacher.post(`${path}/roster`, { text }));
  const bob = site.visitor();
  await succeed(bob.post('/auth/login', credentials[1]));
  await succeed(bob.post('/auth/first-password', { newPassword: PASSWORD }));
  expect(await succeed(teacher.post(`${path}/invitations`))).toEqual({ sent: 1, undelivered: [] });
  const { secret, body } = await mail.take('ann@example.edu');
  expect(body).toContain('Algoritmer på svenska');
  expect(await succeed(choose(secret))).toEqual({ id: expect.any(Number), username: 'ann', role: 'user' });
  expect((await site.visitor().post('/auth/login', credentials[0])).status).toBe(401);
});

test('without mail, visitors are told whom to ask', async () => {
  await succeed(admin.request('DELETE', '/admin/mail'));
  await succeed(
    admin.request('PUT', '/admin/site', { name: 'powjudge', registration: 'open', contact: 'the help desk' }),
  );
  expect((await site.visitor().get('/site')).body).toMatchObject({
    sendsMail: false,
    contact: 'the help desk',
  });
  expect((await site.visitor().post('/auth/forgot-password', { name: 'ann' })).body.code).toBe('no-mail');
});
