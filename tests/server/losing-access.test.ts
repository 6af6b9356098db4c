import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Database } from '../../server/platform/database/database.ts';
import { checkAccess } from '../../server/platform/http/access.ts';
import { HeldReplies } from '../../server/platform/http/held-replies.ts';
import { PASSWORD } from '../support/caller.ts';
import { powjudge } from '../support/cli.ts';
import { setClock } from '../support/clock.ts';
import { addContest, addEntry, MINUTE, setVerdict } from '../support/contests.ts';
import { folderWith } from '../support/folders.ts';
import { siteForFile, userForFile } from '../support/site.ts';
import { cookieOf, feedOf, listenTo } from '../support/streams.ts';

const site = siteForFile();
const admin = userForFile(site, 'admin');
const listen = (headers: object, path: string) => listenTo(site, headers, path);

async function untilHeld(start: () => Promise<unknown>) {
  const hold = vi.spyOn(site.services.heldReplies, 'hold');
  const reply = start();
  await expect.poll(() => hold.mock.calls.length).toBe(1);
  hold.mockRestore();
  return { reply };
}

describe('losing access', () => {
  const changeUser = (person, body) => admin.request('PATCH', `/admin/users/${person.user.id}`, body);
  const newPassword = 'another long password';
  const WAYS = [
    ['signing out', 'cookie', 401, (person) => person.post('/auth/logout')],
    [
      'a new password',
      'cookie',
      401,
      (person) => person.post('/auth/password', { currentPassword: PASSWORD, newPassword }),
    ],
    [
      'a reset from the command line',
      'token',
      401,
      ({ user }) => powjudge(['user', 'reset-password', user.username, '--data', site.data]),
    ],
    ['a revoked token', 'token', 401, (person, token) => person.request('DELETE', `/tokens/${token.id}`)],
    ['a disabled account', 'token', 401, (person) => changeUser(person, { disabled: true })],
    ['a lowered role', 'cookie', 404, (person) => changeUser(person, { role: 'user' })],
    ['an expired session', 'cookie', 401, () => setClock(Date.now() + 31 * 24 * 60 * MINUTE)],
  ] as const;

  test.for(WAYS)('%s ends every kind of reply, with nothing more sent', async ([, by, status, lose]) => {
    const [owner, student] = [await site.signedIn('instructor'), await site.signedIn()];
    const token = (await owner.post('/tokens', { name: 'script' })).body;
    const headers = by === 'cookie' ? cookieOf(owner) : { authorization: `Bearer ${token.token}` };
    const basic = by === 'cookie' ? headers : { authorization: `Basic ${btoa(`x:${token.token}`)}` };
    const id = addContest(site, owner, { freezesAt: Date.now() - 30 * MINUTE });
    const frozen = addEntry(site, id, student, { minute: 45 });
    const streams = [
      await listen(headers, `/submissions/${frozen}/events`),
      await listen(headers, `/contests/${id}/events?view=unfrozen`),
      await listen(basic, feedOf(id)),
    ];
    const waiting = await untilHeld(() => listen(headers, `/submissions/${frozen}?wait=100`));
    const bystander = await listen({}, `/contests/${id}/events`);
    await expect.poll(() => streams.every((stream) => stream.events().length > 0)).toBe(true);

    await lose(owner, token);
    setVerdict(site, frozen, 'AC');
    site.services.live.end(frozen);
    site.services.audiences.tell(id, 'clarifications');

    await Promise.all(streams.map(({ ended }) => ended));
    for (const { text } of streams)
      expect(text).not.toMatch(/"verdict":"AC"|"change"|judgement_type_id|clarifications/);
    expect(await waiting.reply).toMatchObject({ status });
    await expect.poll(bystander.events).toEqual([{ type: 'clarifications' }]);
  });

  test('a student who is taken off a class, or leaves a team, loses even a quiet stream', async () => {
    const [owner, ann, bob] = [
      await site.signedIn('instructor'),
      await site.signedIn(),
      await site.signedIn(),
    ];
    const { db, participants } = site.services;
    const classId = (await owner.post('/classes', { name: 'Algebra' })).body.id;
    for (const { user } of [ann, bob])
      db.run(
        "INSERT INTO class_members (class_id, user_id, name, email, student_id) VALUES (?, ?, '', '', '')",
        classId,
        user.id,
      );
    const id = addContest(site, owner, { classId, teamSize: 2 });
    const submission = addEntry(site, id, ann, { minute: 1 });
    const team = participants.ofUser(id, ann.user.id);
    participants.addMember(team, bob.user.id);
    const paths = [`/submissions/${submission}/events`, `/contests/${id}/events`, feedOf(id)];
    const [teams, ...classes] = await Promise.all(paths.map((path) => listen(cookieOf(bob), path)));
    expect([teams, ...classes].map(({ status }) => status)).toEqual([200, 200, 200]);
    participants.removeMember(team, bob.user.id);
    await teams.ended;
    await owner.request('DELETE', `/classes/${classId}/students/${bob.user.id}`);
    await Promise.all(classes.map(({ ended }) => ended));
    expect((await listen(cookieOf(bob), feedOf(id))).status).toBe(404);
  });

  test('a site that closes its gate sends visitors away', () => {
    let least = 'anyone';
    using db = Database.open(folderWith());
    const gate = { identify: () => undefined, admitVisitor: () => checkAccess(least, undefined) };
    const replies = new HeldReplies(db, { nobody: [], oneUser: {} }, gate);
    const response = { req: { ip: '127.0.0.1' }, once: (_, release) => onTestFinished(release) };
    const held = replies.hold(response, { allow: () => undefined });
    least = 'user';
    db.run("INSERT INTO site_settings VALUES ('a test', '1')");
    expect([held.isAllowed(), held.ended.aborted]).toEqual([false, true]);
  });

  test('submissions and verdicts cause no new check of the watchers', async () => {
    const student = await site.signedIn();
    const id = addContest(site, admin);
    addEntry(site, id, student, { minute: 1 });
    setClock(Date.now(), { runs: false });
    const stream = await listen(cookieOf(student), `/contests/${id}/events?view=public`);
    await expect.poll(() => stream.events().length).toBe(1);
    using lookUp = vi.spyOn(site.services.credentials, 'userOfSession');
    addEntry(site, id, student, { minute: 2, verdict: 'AC' });
    await expect.poll(() => stream.events().length).toBe(2);
    expect(lookUp).not.toHaveBeenCalled();
  });

  test('others who sign up, sign in, join and leave cause no new check of a watcher', async () => {
    const [watcher, newcomer] = [await site.signedIn(), site.visitor()];
    const id = addContest(site, admin);
    const { joinCode } = (await admin.post('/classes', { name: 'Geometry' })).body;
    setClock(Date.now(), { runs: false });
    const stream = await listen(cookieOf(watcher), `/contests/${id}/events`);
    using lookUp = vi.spyOn(site.services.credentials, 'userOfSession');
    const account = { username: 'newcomer', password: PASSWORD };
    const steps = [
      ['/auth/register', account],
      ['/auth/login', account],
      ['/tokens', { name: 'script' }],
      ['/classes/join', { code: joinCode, name: 'Newcomer' }],
      [`/contests/${id}/join`, {}],
      [`/contests/${id}/leave`],
      ['/auth/logout'],
    ];
    for (const [path, body] of steps) expect((await newcomer.post(path, body)).status).toBeLessThan(300);
    site.services.audiences.tell(id, 'clarifications');
    await expect.poll(stream.events).toEqual([{ type: 'clarifications' }]);
    expect(lookUp).not.toHaveBeenCalledWith(watcher.cookie.split('=')[1]);
  });

  test('leaving a closed contest, or losing its participant, ends a stream, and the others keep theirs', async () => {
    const { db, participants, audiences } = site.services;
    const id = addContest(site, admin, { access: 'code' });
    const people = [await site.signedIn(), await site.signedIn(), await site.signedIn()];
    const [, removed] = people.map(({ user }) => participants.add(id, user.id, user.username));
    const streams = await Promise.all(people.map((each) => listen(cookieOf(each), `/contests/${id}/events`)));
    await people[0].post(`/contests/${id}/leave`);
    db.run('DELETE FROM participants WHERE id = ?', removed.id);
    audiences.tell(id, 'clarifications');
    await Promise.all([streams[0].ended, streams[1].ended]);
    await expect
      .poll(() => streams.map((stream) => stream.events().filter(({ type }) => type !== 'contest').length))
      .toEqual([0, 0, 1]);
  });

  test('access that only a rolled-back transaction gave is not kept', async () => {
    const { db, participants, audiences } = site.services;
    const id = addContest(site, admin, { access: 'code' });
    const student = await site.signedIn();
    const join = () => participants.add(id, student.user.id, student.user.username);
    const participant = join();
    const stream = await listen(cookieOf(student), `/contests/${id}/events`);
    participants.removeMember(participant, student.user.id);
    const rejoinInVain = () => {
      join();
      audiences.tell(id, 'contest');
      throw new Error('undone');
    };
    expect(() => db.transaction(rejoinInVain)).toThrow('undone');
    audiences.tell(id, 'clarifications');
    await stream.ended;
    expect(stream.text).not.toContain('clarifications');
  });
});
