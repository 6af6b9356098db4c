import { UnsecuredJWT } from 'jose';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openLmsCourse, platformForTest } from '../../support/campus/course.ts';
import { CLAIM, FLAVOURS, makeKey, TestPlatform } from '../../support/campus/platform.ts';
import { formIn, Visitor } from '../../support/campus/visitor.ts';
import { siteForFile, userForFile } from '../../support/site.ts';
import { succeed } from '../../support/term.ts';

const site = siteForFile({ problems: [] });
const admin = userForFile(site, 'admin');

async function oneStudent(flavour = 'moodle') {
  const platform = await platformForTest(admin, flavour);
  const course = platform.addCourse();
  return { platform, course, student: platform.enrol(course, 'student'), link: platform.addLink(course) };
}

/** Up to the form that the platform has the browser post. */
async function beginLaunch({ platform, course, student, link }) {
  const visitor = new Visitor(site.url);
  const { next } = await visitor.step(`${site.url}/lti/login`, platform.loginFields(course, student, link));
  return { visitor, form: formIn((await visitor.step(next)).text) };
}

describe('a launch', () => {
  test('signs the same person in each time, even before the course has a class', async () => {
    const { platform, course, student, link } = await oneStudent();
    const first = await platform.launch(course, student, link);
    expect(first.user).toMatchObject({ role: 'user', username: `student.${student.id}` });
    expect((await succeed(first.post('/lti-visits/read', { ticket: first.ticket }))).obstacle).toContain(
      'An instructor has to open',
    );
    Object.assign(student, { name: undefined, email: undefined });
    expect((await platform.launch(course, student, link)).user).toEqual(first.user);
  });

  test('is refused if anything about its token is wrong', async () => {
    const { platform, course, student, link } = await oneStudent();
    const changed = (changes) => (claims) => platform.sign({ ...claims, ...changes });
    const stranger = { ...(await makeKey()), kid: platform.keys[0].kid };
    const spoilers = {
      'signature verification failed': (claims) => platform.sign(claims, stranger),
      'not allowed': (claims) => new UnsecuredJWT(claims).encode(),
      'claim iss': changed({ iss: 'https://elsewhere.example' }),
      'claim aud': changed({ aud: 'another' }),
      'another tool': changed({ aud: [platform.registration.clientId, 'another'], azp: 'another' }),
      'has expired': changed({ exp: Date.now() / 1000 - 60 }),
      'claim exp': changed({ exp: undefined }),
      'another launch': changed({ nonce: 'old' }),
      'deployment 2 is not registered': changed({ [`${CLAIM}deployment_id`]: '2' }),
      'claim version': changed({ [`${CLAIM}version`]: '1.1' }),
      'claim message_type': changed({ [`${CLAIM}message_type`]: 'Other' }),
      'claim sub': changed({ sub: '' }),
      'no resource_link': changed({ [`${CLAIM}resource_link`]: undefined }),
    };
    for (const [cause, sign] of Object.entries(spoilers)) {
      const { page, user } = await platform.launch(course, student, link, sign);
      expect([user, page.status >= 400, page.text]).toEqual([null, true, expect.stringContaining(cause)]);
    }
    const [noted] = (await succeed(admin.get('/admin/sign-ins'))).items;
    expect(noted).toMatchObject({ way: 'lti', failure: expect.stringContaining('resource_link') });
  });

  test('works once, and only in the browser that began it', async () => {
    const setting = await oneStudent();
    const { visitor, form } = await beginLaunch(setting);
    const victim = new Visitor(site.url);
    expect((await victim.go(form.action, form.fields)).text).toContain('did not begin the launch');
    expect((await visitor.go(form.action, form.fields)).text).toContain('expired or been used');
    expect([await victim.whoAmI(), await visitor.whoAmI()]).toEqual([null, null]);

    const again = await beginLaunch(setting);
    await victim.step(again.form.action, again.form.fields);
    expect((await again.visitor.go(`${site.url}/lti/enter/${again.form.fields.state}`)).status).toBe(401);
  });

  test("follows the platform's new key at once", async () => {
    const { platform, course, student, link } = await oneStudent('canvas');
    const { user } = await platform.launch(course, student, link);
    platform.keys.push(await makeKey());
    expect((await platform.launch(course, student, link)).user).toEqual(user);
  });

  test('keeps apart two schools with one issuer, and an account here with the same address', async () => {
    const [one, other] = [await oneStudent('canvas'), await oneStudent('canvas')];
    const local = await site.signedIn('user', 'shared');
    site.services.users.setEmail(local.user.id, 'shared@example.edu');
    const ids = [local.user.id];
    for (const { platform, course, student, link } of [one, other])
      ids.push((await platform.launch(course, { ...student, email: 'shared@example.edu' }, link)).user.id);
    expect([one.student.id, new Set(ids).size]).toEqual([other.student.id, 3]);
    const { client_id: _, ...vague } = one.platform.loginFields(one.course, one.student, one.link);
    expect((await new Visitor(site.url).go(`${site.url}/lti/login`, vague)).text).toContain(
      'several registrations',
    );
  });

  test('in a frame offers a window, and only its own pages may be framed', async () => {
    const { platform, course, student, link } = await oneStudent();
    const fields = { ...platform.loginFields(course, student, link), login_hint: '"><script>' };
    const page = await new Visitor(site.url).step(`${site.url}/lti/login`, fields, {
      'Sec-Fetch-Dest': 'iframe',
    });
    expect(page.text).toContain('login_hint=%22%3E%3Cscript%3E');
    expect([page.headers.get('x-frame-options'), page.headers.getSetCookie()]).toEqual([null, []]);
    for (const path of ['/', '/course-link', '/lti/other', '/api/site'])
      expect((await fetch(site.url + path)).headers.get('content-security-policy')).toContain(
        "frame-ancestors 'none'",
      );
  });

  test("shows an unknown platform's name as text", async () => {
    const page = await new Visitor(site.url).go(`${site.url}/lti/login?iss=<b>&login_hint=1`);
    expect([page.status, page.text]).toEqual([400, expect.stringContaining('&#60;b&#62; is not registered')]);
  });

  test('stops when its platform is removed, and finds the same account when it is added again', async () => {
    const { platform, course, student, link } = await oneStudent();
    const { user } = await platform.launch(course, student, link);
    await succeed(admin.request('DELETE', `/admin/lti-platforms/${platform.id}`));
    expect((await platform.launch(course, student, link)).user).toBeNull();
    platform.id = (await succeed(admin.post('/admin/lti-platforms', platform.registration))).id;
    expect((await platform.launch(course, student, link)).user).toEqual(user);
  });
});

describe('registration', () => {
  test('by hand refuses a second of the same, and plain HTTP to another machine', async () => {
    const { registration } = await platformForTest(admin, 'moodle');
    expect((await admin.post('/admin/lti-platforms', registration)).status).toBe(409);
    const plain = await admin.post('/admin/lti-platforms', {
      ...registration,
      tokenUrl: 'http://lms.example/token',
    });
    expect([plain.status, plain.body.field]).toEqual([400, 'tokenUrl']);
  });

  test.each(FLAVOURS)('by a link lets %s in, once', async (flavour) => {
    const platform = await TestPlatform.start(flavour, site.url);
    onTestFinished(() => platform.close());
    const { url } = await succeed(admin.post('/admin/lti-registration-link', { name: 'Our platform' }));
    const open = (token, link = url) =>
      new Visitor(site.url).go(
        `${link}?openid_configuration=${platform.url}/configuration&registration_token=${token}`,
      );
    expect((await open('to-register', `${url}x`)).status).toBe(403);
    expect((await open('wrong')).text).toContain('answered 400: No token');
    expect((await open('to-register')).text).toContain('org.imsglobal.lti.close');
    expect((await open('to-register')).status).toBe(403);
    expect(platform.toolSettings).toMatchObject({
      initiate_login_uri: `${site.url}/lti/login`,
      redirect_uris: [`${site.url}/lti/launch`],
      jwks_uri: `${site.url}/lti/keys`,
      token_endpoint_auth_method: 'private_key_jwt',
    });
    const registered = (await succeed(admin.get('/admin/lti-platforms'))).items.at(-1);
    expect(registered.deploymentIds).toEqual(flavour === 'canvas' ? [] : ['1']);
    expect(await (await openLmsCourse(platform)).studentNames()).toHaveLength(2);
  });

  test('publishes only the public half of one key', async () => {
    const [one, other] = await Promise.all(
      [1, 2].map(async () => (await fetch(`${site.url}/lti/keys`)).json()),
    );
    expect(one).toEqual(other);
    expect(Object.keys(one.keys[0]).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);
  });
});
