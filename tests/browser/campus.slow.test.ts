import { expect, onTestFinished, test } from 'vitest';
import { browserSuite, expectFinishedInEveryLook, writeCode } from '../support/browser.ts';
import { PASSWORD } from '../support/caller.ts';
import { openLmsCourse, platformForTest } from '../support/campus/course.ts';
import { startMailServer } from '../support/campus/mail-server.ts';
import { TestPlatform } from '../support/campus/platform.ts';
import { CLIENT_SECRET, startProvider } from '../support/campus/provider.ts';
import { DOUBLE } from '../support/packages.ts';
import { Doubling, succeed } from '../support/term.ts';

const REFUSED = /status of 40\d/;
const click = (page, name: string, role = 'button') => page.getByRole(role, { name, exact: true }).click();

async function fill(page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values))
    await page.getByLabel(label, { exact: true }).fill(value);
}

async function signInAtProvider(page, subject: string) {
  await page.getByLabel('Person').fill(subject);
  await click(page, 'Sign in');
}

async function blockThirdPartyCookies(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.setCookieControls', { enableThirdPartyCookieRestriction: true });
}

async function leaveFrame(page) {
  const opening = page.waitForEvent('popup');
  await page.frameLocator('iframe').getByRole('link', { name: 'Open in a new window' }).click();
  return opening;
}

browserSuite('a campus', { problems: [] }, ({ site, open }) => {
  test("an admin sets single sign-on up, and a roster's students come in through it", async () => {
    const provider = await startProvider(site.url);
    const admin = await site.signedIn('admin');
    onTestFinished(() => admin.request('DELETE', '/admin/oidc').then(provider.close));
    const elsewhere = provider.settings.issuer;
    const page = await open('/manage/single-sign-on', { as: admin, elsewhere, expectedErrors: REFUSED });
    await fill(page, {
      Name: 'University',
      Issuer: elsewhere,
      'Client ID': 'judge',
      'Client secret': 'wrong',
      Domains: 'example.edu',
    });
    await click(page, 'Check and save');
    await page.getByText('Client secret is refused by the provider').waitFor();
    await fill(page, { 'Client secret': CLIENT_SECRET, 'Role claim': 'roles', 'Instructor values': 'staff' });
    await click(page, 'Check and save');
    await click(page, 'Try a sign-in');
    await signInAtProvider(page, provider.addPerson({ roles: ['staff'] }));
    await page.getByText('would get in, as an instructor').waitFor();
    await page.getByLabel('Offer it on the sign-in page').check();
    await click(page, 'Check and save');
    await page.getByText('Saved.').waitFor();
    await expectFinishedInEveryLook(page);

    const { id } = await succeed(admin.post('/classes', { name: 'Algorithms' }));
    const { credentials } = await succeed(
      admin.post(`/classes/${id}/roster`, { text: 'Name,Email\nAnn Lee,ann@example.edu' }),
    );
    await page.goto(`/classes/${id}/roster`);
    await page.getByLabel('Or paste the rows').fill('Name,Email\nBob Moss,bob@example.edu');
    await click(page, 'Preview');
    await page.getByLabel('Students sign in with University').waitFor();
    await expectFinishedInEveryLook(page);
    await click(page, 'Import 1 student');
    await click(page, 'Go to the students', 'link');

    const student = await open(`/classes/${id}`, { elsewhere });
    await student.getByText('or with a password').waitFor();
    await expectFinishedInEveryLook(student);
    await click(student, 'Sign in with University');
    await signInAtProvider(student, provider.addPerson({ email: 'ann@elsewhere.example' }));
    await student.getByText('Only accounts of example.edu may sign in').waitFor();
    await click(student, 'Sign in with University');
    await signInAtProvider(student, provider.addPerson({ email: 'ann@example.edu' }));
    await student.getByRole('heading', { name: 'Welcome, Ann Lee' }).waitFor();
    await expectFinishedInEveryLook(student);
    await fill(student, { Username: credentials[0].username, Password: credentials[0].password });
    await click(student, 'Connect my account');
    await student.getByRole('heading', { name: 'Algorithms' }).waitFor();
    await student.goto('/account');
    await student.getByText('ann@example.edu').waitFor();
    await expectFinishedInEveryLook(student);

    await succeed(admin.request('PUT', '/admin/oidc', { ...provider.settings, allowsPasswords: false }));
    const bob = await open('/sign-in', { elsewhere });
    await bob.getByText('Admins: sign in with a password').waitFor();
    await expectFinishedInEveryLook(bob);
    await click(bob, 'Sign in with University');
    await signInAtProvider(bob, provider.addPerson({ email: 'bob@example.edu' }));
    await bob.getByRole('link', { name: 'Algorithms' }).waitFor();
    expect(
      (await succeed(admin.get(`/classes/${id}/students`))).items.map(({ isAwaited }) => isAwaited),
    ).toEqual([false, false]);
  });

  test('from a registration link, through frames without cookies, to a grade in the platform', async () => {
    const admin = await site.signedIn('admin');
    const problem = await Doubling.publishedBy(admin, 'public');
    const platform = await TestPlatform.start('moodle', site.url);
    onTestFinished(() => platform.close());
    const elsewhere = platform.url;
    const manager = await open('/manage/platforms', { as: admin, elsewhere });
    await manager.getByLabel('What people call the platform').fill('Moodle');
    await click(manager, 'Create a link');
    const url = await manager.getByText(/lti\/register\//).innerText();
    const registering = await open(
      `${url}?openid_configuration=${platform.url}/configuration&registration_token=to-register`,
    );
    await registering.getByText('is registered').waitFor();
    await manager.reload();
    await manager.getByText(platform.registration.clientId).waitFor();
    await expectFinishedInEveryLook(manager);

    const course = platform.addCourse('Algorithms and data structures');
    const [grace, ann] = [
      platform.enrol(course, 'teacher'),
      platform.enrol(course, 'student', { name: 'Ann Ångström' }),
    ];
    const inFrame = async (member, link?) => {
      const page = await open('/favicon.svg', { elsewhere });
      await blockThirdPartyCookies(page);
      await page.goto(platform.pageOf(course, member, link, { isFramed: true }));
      return page;
    };
    const dialog = await inFrame(grace);
    await dialog.frameLocator('iframe').getByRole('link').waitFor();
    const frame = dialog.frames()[1];
    expect(await frame.evaluate("document.cookie = 'a=1; SameSite=None; Secure'; document.cookie")).toBe('');
    const picker = await leaveFrame(dialog);
    await click(picker, 'New assignment');
    await fill(picker, { Title: 'Week 1' });
    await picker.locator('[name=problems]').selectOption(problem.slug);
    await picker.locator('[name=start]').fill(new Date(Date.now() - 86_400_000).toISOString().slice(0, 16));
    await Promise.all([picker.waitForEvent('close'), click(picker, 'Create and link')]);
    await dialog.frameLocator('iframe').getByText('Added Week 1').waitFor();

    const [link] = course.links;
    const student = await leaveFrame(await inFrame(ann, link));
    await student.getByRole('heading', { name: 'Week 1' }).waitFor();
    await student.getByRole('link', { name: 'Double' }).click();
    await writeCode(student, DOUBLE);
    platform.trouble = ({ path }) => (path.endsWith('/scores') ? 503 : undefined);
    await student.getByRole('button', { name: 'Submit' }).click();

    const teacher = await open(platform.pageOf(course, grace, link, { isFramed: false }), { elsewhere });
    await click(teacher, 'Class', 'link');
    await click(teacher, 'Moodle', 'link');
    await teacher.getByText('The platform answered 503').waitFor();
    await expectFinishedInEveryLook(teacher);
    platform.trouble = () => undefined;
    await click(teacher, 'Send again now');
    await teacher.getByText('1 grade arrived').waitFor();
    expect(link.column.grades.get(ann.id).score).toBe(100);
  });

  test("a copied course's teacher is offered a copy of the class", async () => {
    const platform = await platformForTest(await site.signedIn('admin'), 'canvas');
    const { course, people, assign, link } = await openLmsCourse(platform);
    await link((await assign()).id);
    const copy = platform.copyCourse(course, 'Algorithms, next year');
    platform.enrol(copy, 'teacher', people.teacher);
    const launch = (member, opened) =>
      open(platform.pageOf(copy, member, opened, { isFramed: false }), { elsewhere: platform.url });
    const early = await launch(platform.enrol(copy, 'student'), copy.links[1]);
    await early.getByText('An instructor has to open').waitFor();
    await expectFinishedInEveryLook(early);

    const page = await launch(people.teacher, copy.links[1]);
    await page.getByLabel('The first assignment starts on').fill(`${new Date().getFullYear() + 1}-09-01`);
    await expectFinishedInEveryLook(page);
    await click(page, 'Copy the class');
    await page.getByRole('heading', { name: 'Week 1' }).waitFor();
    await early.reload();
    await early.getByRole('heading', { name: 'Week 1' }).waitFor();
    expect(early.url()).toBe(page.url());

    const picker = await launch(people.teacher, undefined);
    await picker.getByText('The whole class').waitFor();
    await expectFinishedInEveryLook(picker);
    await click(picker, 'Link to Week 1');
    await picker.getByText('Added Week 1').waitFor();
  });

  test('with mail, someone confirms an address and replaces a lost password', async () => {
    const mail = await startMailServer(site.url);
    onTestFinished(mail.close);
    const visitor = await open('/sign-in');
    await visitor.getByText('Ask an admin to reset it').waitFor();
    const page = await open('/manage/site', { as: await site.signedIn('admin') });
    const { host, port, username, password, from } = mail.settings;
    await page.getByLabel('Encryption').selectOption('none');
    await fill(page, {
      'SMTP server': host,
      Port: `${port}`,
      'SMTP user': username,
      'SMTP password': password,
      Sender: from,
      'Send a test to': from,
    });
    await click(page, 'Set up mail');
    await fill(page, { 'Invite by mail': 'cy@example.edu\ngone@refused.example' });
    await click(page, 'Send the invitations');
    await page.getByText('Sent 1 invitation').waitFor();
    await expectFinishedInEveryLook(page);

    const own = await open('/account', { as: await site.signedIn('user', 'forgetful') });
    await fill(own, { Address: 'me@example.edu', 'Your password': PASSWORD });
    await click(own, 'Send a link');
    await own.getByText('Open the link that is on its way').waitFor();
    await expectFinishedInEveryLook(own);
    await own.goto((await mail.take('me@example.edu')).link);
    await click(own, 'Confirm');
    await own.getByText('me@example.edu is confirmed').waitFor();

    await visitor.reload();
    await click(visitor, 'Get a link by mail', 'link');
    await fill(visitor, { 'Username or email address': 'forgetful' });
    await click(visitor, 'Send the link');
    await visitor.goto((await mail.take('me@example.edu')).link);
    await fill(visitor, { 'New password': 'remembered this time' });
    await expectFinishedInEveryLook(visitor);
    await click(visitor, 'Save and sign in');
    await visitor.getByRole('button', { name: 'Account of forgetful' }).waitFor();
  });

  test('an admin schedules backups, reads the sign-ins, and renames and deletes an account', async () => {
    const { user } = await site.signedIn('user', 'leaver');
    for (const password of ['wrong', PASSWORD])
      await site.visitor().post('/auth/login', { username: 'leaver', password });
    const page = await open('/manage/backups', { as: await site.signedIn('admin') });
    await page.getByLabel('Back up', { exact: true }).selectOption('Every day');
    await click(page, 'Save');
    await page.getByText(/as scheduled-.*zip/).waitFor();
    await click(page, 'Clear away now');
    await page.getByText(/\d+ records?\./).waitFor();
    await expectFinishedInEveryLook(page);
    await click(page, 'Sign-ins', 'link');
    await page.getByText('Wrong password').waitFor();
    await expectFinishedInEveryLook(page);

    await click(page, 'Users', 'link');
    await click(page, 'More for leaver');
    await click(page, 'Rename');
    await fill(page, { 'New username': 'le.aver' });
    await page.keyboard.press('Enter');
    await click(page, 'More for le.aver');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      click(page, 'Download their data', 'link'),
    ]);
    expect(download.suggestedFilename()).toBe('le.aver.zip');
    await expectFinishedInEveryLook(page);
    await click(page, 'More for le.aver');
    await click(page, 'Delete');
    await fill(page, { 'To confirm, type the username': 'le.aver' });
    await expectFinishedInEveryLook(page);
    await click(page, 'Delete for good');
    await page.getByRole('link', { name: 'le.aver' }).waitFor({ state: 'detached' });
    expect(site.services.users.byId(user.id).erased).toBe('deleted');
  });
});
