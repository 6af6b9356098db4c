import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { readClaims } from '../../../server/accounts/oidc/claims.ts';
import { providerView } from '../../../server/accounts/provider-schemas.ts';
import { PASSWORD } from '../../support/caller.ts';
import { openLmsCourse, platformForTest } from '../../support/campus/course.ts';
import { keptLog } from '../../support/campus/log.ts';
import { CLIENT_SECRET, startProvider } from '../../support/campus/provider.ts';
import { Visitor } from '../../support/campus/visitor.ts';
import { powjudge } from '../../support/cli.ts';
import { addContest, addEntry } from '../../support/contests.ts';
import { folderWith } from '../../support/folders.ts';
import { siteForFile, userForFile } from '../../support/site.ts';
import { succeed } from '../../support/term.ts';

const { log, lines } = keptLog();
const site = siteForFile({ log });
const admin = userForFile(site, 'admin', 'root');
let provider: Awaited<ReturnType<typeof startProvider>>;

const configure = (changes = {}) => admin.request('PUT', '/admin/oidc', { ...provider.settings, ...changes });
const refusalAt = async ({ path }) =>
  (
    await succeed(
      site.visitor().get(`/auth/oidc/refusal?ticket=${new URL(path, site.url).searchParams.get('refusal')}`),
    )
  ).message;

beforeAll(async () => {
  provider = await startProvider(site.url);
});
beforeEach(() => succeed(configure()));
afterAll(() => provider.close());

async function withPassword(username: string, password = PASSWORD) {
  const visitor = new Visitor(site.url);
  await succeed(visitor.post('/auth/login', { username, password }));
  return visitor;
}

async function arrive(subject: string) {
  const visitor = new Visitor(site.url);
  const { path } = await provider.visit(visitor, subject);
  return { visitor, path, ticket: path.split('#')[1] };
}

async function classWith(text: string, more = {}) {
  const teacher = await site.signedIn('instructor');
  const path = `/classes/${(await succeed(teacher.post('/classes', { name: 'Algorithms' }))).id}`;
  const { credentials } = await succeed(
    teacher.post(`${path}/roster`, { text: `Name,Email\n${text}`, ...more }),
  );
  return {
    credentials,
    importAgain: (values) =>
      succeed(teacher.post(`${path}/roster`, { text: `Name,Email\n${text}`, ...values })),
    studentIds: async () =>
      (await succeed(teacher.get(`${path}/students`))).items.map(({ userId }) => userId),
  };
}

describe('the settings', () => {
  test('are saved only if the provider takes them', async () => {
    const faultOf = async (changes) => (await configure(changes)).body.field;
    expect(await faultOf({ clientSecret: 'wrong' })).toBe('clientSecret');
    expect(await faultOf({ issuer: `${site.url}/api` })).toBe('issuer');
    expect(await faultOf({ issuer: 'http://login.example.edu' })).toBe('issuer');
    expect(await faultOf({ issuer: site.url, clientSecret: '' })).toBe('clientSecret');
    expect(await faultOf({ isEnabled: false, allowsPasswords: false })).toBe('allowsPasswords');
    await succeed(configure({ clientSecret: undefined, name: 'Campus' }));
    expect((await provider.signIn(provider.addPerson())).user.role).toBe('user');
    expect((await site.visitor().get('/site')).body).toMatchObject({
      provider: 'Campus',
      allowsPasswords: true,
    });
  });

  test('suit a provider that takes the secret only in a header', async () => {
    const strict = await startProvider(site.url, ['client_secret_basic']);
    onTestFinished(strict.close);
    await succeed(configure(strict.settings));
    expect((await strict.signIn(strict.addPerson())).user).not.toBeNull();
  });

  test('can be tried while they are off, which signs nobody in', async () => {
    await succeed(configure({ isEnabled: false, roleClaim: 'roles', instructorValues: ['staff'] }));
    expect((await site.visitor().post('/auth/oidc/start', {})).status).toBe(409);
    const browser = await withPassword('root');
    await provider.visit(browser, provider.addPerson({ roles: ['staff'] }), '/admin/oidc/trial');
    expect((await succeed(browser.get('/admin/oidc'))).trial).toMatchObject({
      refusal: null,
      isInstructor: true,
      isEmailConfirmed: true,
    });
    expect((await browser.whoAmI()).username).toBe('root');
  });
});

describe('an account', () => {
  test('goes by the subject, whatever becomes of the address', async () => {
    const subject = provider.addPerson({ preferred_username: 'a.lee@example.edu' });
    const { user } = await provider.signIn(subject);
    provider.people.set(subject, { email: 'new@example.edu' });
    const visitor = new Visitor(site.url);
    expect((await provider.visit(visitor, subject, undefined, { next: '/problems?tag=a' })).path).toBe(
      '/problems?tag=a',
    );
    expect([user.username, await visitor.whoAmI()]).toEqual(['a.lee', user]);
    expect((await provider.visit(visitor, subject, undefined, { next: '//elsewhere.example' })).path).toBe(
      '/',
    );
    expect((await site.visitor().post('/auth/login', { username: 'a.lee', password: '' })).status).toBe(401);
  });

  test('is never had by its address or its name', async () => {
    const { user } = await site.signedIn('user', 'victim');
    site.services.users.setEmail(user.id, 'victim@example.edu');
    const { studentIds } = await classWith('Slip,slip@example.edu');
    const taken = [user.id, ...(await studentIds())];
    for (const name of ['victim', 'slip'])
      expect(taken).not.toContain(
        (
          await provider.signIn(
            provider.addPerson({ email: `${name}@example.edu`, preferred_username: name }),
          )
        ).user.id,
      );
  });

  test('is connected by its signed-in owner, who must give their password', async () => {
    const { user } = await site.signedIn();
    const [owner, subject] = [await withPassword(user.username), provider.addPerson()];
    expect((await owner.post('/account/identities', {})).body.field).toBe('currentPassword');
    await provider.visit(owner, subject, '/account/identities', { currentPassword: PASSWORD });
    expect((await provider.signIn(subject)).user).toEqual(user);
    const second = await provider.visit(owner, provider.addPerson(), '/account/identities', {
      currentPassword: PASSWORD,
    });
    expect(await refusalAt(second)).toContain('connected to someone else');
    const { identities } = await succeed(owner.get('/account/access'));
    await succeed(owner.request('DELETE', `/account/identities/${identities[0].id}`));
    expect((await arrive(subject)).path).toContain('/welcome');
  });

  test('is not entered from another browser, twice, or after a refusal there', async () => {
    const subject = provider.addPerson();
    const [starter, other] = [new Visitor(site.url), new Visitor(site.url)];
    const { url } = await succeed(starter.post('/auth/oidc/start', {}));
    expect(await refusalAt(await other.go(`${(await other.go(url)).url}?person=${subject}`))).toContain(
      'another browser',
    );
    expect(await refusalAt(await arrive('nobody'))).toContain('access_denied');
    const { visitor, ticket } = await arrive(subject);
    expect((await other.post('/auth/oidc/account', { ticket })).status).toBe(403);
    await succeed(visitor.post('/auth/oidc/account', { ticket }));
    expect((await visitor.post('/auth/oidc/account', { ticket })).status).toBe(403);
  });
});

describe("a roster's student has one account", () => {
  test('with a slip, which stops working', async () => {
    await succeed(configure({ allowsPasswords: false }));
    const { credentials, studentIds } = await classWith('Cy,cy@example.edu');
    const subject = provider.addPerson();
    const { visitor, ticket } = await arrive(subject);
    expect(
      (await visitor.post('/auth/oidc/link', { ticket, username: 'cy', password: 'guess' })).status,
    ).toBe(401);
    const user = await succeed(visitor.post('/auth/oidc/link', { ticket, ...credentials[0] }));
    expect([[user.id], user.mustChoosePassword]).toEqual([await studentIds(), undefined]);
    await succeed(configure());
    expect((await site.visitor().post('/auth/login', credentials[0])).status).toBe(401);
  });

  test('with a slip that they remember only later', async () => {
    const { credentials, studentIds } = await classWith('Di,di@example.edu');
    const student = await provider.signIn(provider.addPerson());
    await succeed(student.post('/account/join', credentials[0]));
    expect(await studentIds()).toEqual([student.user.id]);
    expect((await succeed(admin.get('/admin/users?search=former'))).items).toEqual([]);
  });

  test('with a reserved place, for a confirmed address only, in any number of classes', async () => {
    const rows = ['Ed,Ed@example.edu\nNo Address,', 'Ed,ed@example.edu'];
    const [one, other] = [
      await classWith(rows[0], { viaProvider: true }),
      await classWith(rows[1], { viaProvider: true }),
    ];
    expect(one.credentials.map(({ name }) => name)).toEqual(['No Address']);
    expect(
      (await arrive(provider.addPerson({ email: 'ed@example.edu', email_verified: false }))).path,
    ).toContain('/welcome');
    const { user, path } = await provider.signIn(provider.addPerson({ email: 'ed@example.edu' }));
    expect([path, user.mustChoosePassword, await other.studentIds()]).toEqual(['/', undefined, [user.id]]);
    expect(await one.studentIds()).toContain(user.id);
    expect((await arrive(provider.addPerson({ email: 'ed@example.edu' }))).path).toContain('/welcome');
  });

  test('whose slip was never handed out, once the instructor reserves the place', async () => {
    const { importAgain, studentIds } = await classWith('Gil,gil@example.edu');
    const subject = provider.addPerson({ email: 'gil@example.edu' });
    const { user } = await provider.signIn(subject);
    await importAgain({ viaProvider: true });
    expect([(await provider.signIn(subject)).user, await studentIds()]).toEqual([user, [user.id]]);
  });

  test('when the roster comes second', async () => {
    const { user } = await provider.signIn(provider.addPerson({ email: 'flo@example.edu' }));
    const { credentials, studentIds } = await classWith('Flo,flo@example.edu');
    expect([credentials, await studentIds()]).toEqual([[], [user.id]]);
  });

  test('when they also come through a course, unless both accounts have work in them', async () => {
    const platform = await platformForTest(admin, 'moodle');
    const { course, people, plainLink, path } = await openLmsCourse(platform);
    const contestId = addContest(site, admin);
    const connect = async (member, hasWorkInCourse) => {
      const subject = provider.addPerson();
      const own = await provider.signIn(subject);
      const launched = await platform.launch(course, member, plainLink);
      for (const person of hasWorkInCourse ? [own, launched] : [own])
        addEntry(site, contestId, person, { minute: 1, verdict: 'WA' });
      return { own, page: await provider.visit(launched, subject, '/account/identities') };
    };
    const { own } = await connect(people.ann, false);
    expect([
      (await platform.launch(course, people.ann, plainLink)).user,
      (await own.get(path)).status,
    ]).toEqual([own.user, 200]);
    expect(await refusalAt((await connect(people.bob, true)).page)).toContain('both have been used');
  });
});

test('a claim gives and takes the role of instructor, but not one that an admin gave', async () => {
  await succeed(configure({ roleClaim: 'realm_access.roles', instructorValues: ['/staff/cs'] }));
  const subject = provider.addPerson();
  const roleWith = async (claims) => {
    provider.people.set(subject, claims);
    return (await provider.signIn(subject)).user;
  };
  expect((await roleWith({ realm_access: { roles: ['x', '/staff/cs'] } })).role).toBe('instructor');
  const { id, role } = await roleWith({ realm_access: { roles: ['/staff/cs2'] } });
  await succeed(admin.request('PATCH', `/admin/users/${id}`, { role: 'instructor' }));
  expect([role, (await roleWith({})).role]).toEqual(['user', 'instructor']);
});

test('someone from outside the domain is turned away, and told why', async () => {
  await succeed(configure({ domains: ['@Example.edu'] }));
  const outsider = await provider.signIn(provider.addPerson({ email: 'ann@example.edu.elsewhere.example' }));
  expect([outsider.user, await refusalAt(outsider)]).toEqual([
    null,
    'Only accounts of example.edu may sign in',
  ]);
  expect((await provider.signIn(provider.addPerson())).user).not.toBeNull();
});

test.each([
  [{ domains: ['example.edu'] }, { email: 'a@example.edu' }, false],
  [{ domains: ['example.edu'] }, { email: 'a@example.edu', email_verified: 'false' }, false],
  [{ domains: ['example.edu'] }, { email: 'a@EXAMPLE.edu', xms_edov: true }, true],
  [{ domains: ['example.edu'] }, { email: 'a@badexample.edu', email_verified: true }, false],
  [
    { domains: ['example.edu'] },
    { iss: 'https://accounts.google.com', email: 'a@example.edu', email_verified: true },
    false,
  ],
  [{ domains: ['example.edu'] }, { iss: 'https://accounts.google.com', hd: 'example.edu' }, true],
  [{ tenant: 'AB-12' }, { tid: 'ab-12' }, true],
  [{ tenant: 'AB-12' }, {}, false],
])('under %j, %j gets in: %s', (limits, claims, isAdmitted) => {
  const settings = providerView.parse({ ...provider.settings, ...limits });
  expect(readClaims(settings, { iss: settings.issuer, sub: '1', ...claims }).refusal === null).toBe(
    isAdmitted,
  );
});

test('a list of groups that was left out for its length changes no role', () => {
  const settings = providerView.parse({
    ...provider.settings,
    roleClaim: 'groups',
    instructorValues: ['staff'],
  });
  expect(
    readClaims(settings, { iss: '', sub: '1', _claim_names: { groups: 'src1' } }).isInstructor,
  ).toBeNull();
});

test('with passwords off, only admins can use one, by any route', async () => {
  const { user } = await site.signedIn('instructor');
  const statusesOf = async (username) => {
    const basic = Object.assign(site.visitor(), {
      headers: { authorization: `Basic ${btoa(`${username}:${PASSWORD}`)}` },
    });
    return [
      await site.visitor().statusOf('POST', '/auth/login', { username, password: PASSWORD }),
      await basic.statusOf('GET', '/contest-api/contests'),
    ];
  };
  await succeed(configure({ allowsPasswords: false }));
  expect([await statusesOf(user.username), await statusesOf('root')]).toEqual([
    [403, 403],
    [200, 200],
  ]);
  expect(
    (await site.visitor().post('/auth/register', { username: 'newcomer', password: PASSWORD })).body.code,
  ).toBe('passwords-off');
  await succeed(admin.request('DELETE', '/admin/oidc'));
  expect(await statusesOf(user.username)).toEqual([200, 200]);
});

const WAYS = {
  async password() {
    const { username } = (await site.signedIn()).user;
    return async () => (await site.visitor().post('/auth/login', { username, password: PASSWORD })).body;
  },
  async oidc() {
    const subject = provider.addPerson();
    return async () => (await provider.signIn(subject)).user;
  },
  async lti() {
    const platform = await platformForTest(admin, 'canvas');
    const { course, people, plainLink } = await openLmsCourse(platform);
    return async () => (await platform.launch(course, people.ann, plainLink)).user;
  },
};

test.each(Object.keys(WAYS))('signing in by %s is logged, and refused to a disabled account', async (way) => {
  const signIn = await WAYS[way]();
  const logged = lines.length;
  const { id, username } = await signIn();
  await succeed(admin.request('PATCH', `/admin/users/${id}`, { disabled: true }));
  expect((await signIn())?.id).toBeUndefined();
  expect((await succeed(admin.get(`/admin/sign-ins?username=${username}`))).items).toMatchObject([
    { way, failure: 'The account is disabled', address: '127.0.0.1' },
    { way, failure: null },
  ]);
  expect(
    lines.slice(logged).filter((line) => line.includes(`"user":"${username}","way":"${way}"`)),
  ).toHaveLength(2);
});

test('no secret, key or mistyped password is in a reply or the log', async () => {
  await site.visitor().post('/auth/login', { username: 'my-real-password', password: 'x' });
  await fetch(`${site.url}/lti/keys`);
  const key = JSON.parse(
    site.services.db.get("SELECT value FROM private_settings WHERE name = 'lti-key'").value,
  ).d;
  const paths = [
    '/site',
    '/admin/oidc',
    '/admin/lti-platforms',
    '/admin/audit-log',
    '/admin/sign-ins',
    '/admin/upkeep',
  ];
  const replies = await Promise.all(paths.map(async (path) => (await admin.get(path)).text));
  const told = [...replies, (await configure()).text, ...lines].join();
  expect(
    [CLIENT_SECRET, key, 'my-real-password', PASSWORD].filter((secret) => told.includes(secret)),
  ).toEqual([]);
  expect(told).toContain('Unknown username');
});

test('someone without a password signs the command line in with a token', async () => {
  const person = await provider.signIn(provider.addPerson());
  const { token } = await succeed(person.post('/tokens', { name: 'terminal' }));
  const login = (input) =>
    powjudge(['login', site.url, '--token-stdin'], input, { XDG_CONFIG_HOME: folderWith() });
  expect((await login(`${token}\r\n`)).stdout).toContain(`as ${person.user.username}`);
  expect(await login('a password')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not an API token'),
  });
});
