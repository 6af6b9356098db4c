import { expect, onTestFinished, test } from 'vitest';
import { Caller, PASSWORD } from '../support/caller.ts';
import { powjudge, serveInProcess } from '../support/cli.ts';
import { folderWith } from '../support/folders.ts';
import { POW } from '../support/solutions.ts';

const data = folderWith();

async function serve() {
  const server = await serveInProcess(data);
  onTestFinished(() => server.stop());
  return { ...server, caller: new Caller(server.url) };
}

test('the first start listens on loopback, and prints a link that creates the admin', async () => {
  const { url, lines, caller, stop } = await serve();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  await expect.poll(() => lines.at(-1)).toContain(`${url}/setup#`);
  const reply = await caller.post('/auth/setup', {
    secret: lines.at(-1).split('#')[1],
    username: 'root',
    password: PASSWORD,
  });
  expect(reply.body.role).toBe('admin');
  expect(await stop()).toBe(0);
});

test('commands add a user and reset a password while the site runs', async () => {
  const { caller, lines } = await serve();
  expect(lines.join('\n')).not.toMatch(/Loading|setup/);
  const added = await powjudge(['user', 'add', 'grace', '--role', 'instructor', '--data', data]);
  const [, password] = /Password: (\S+)/.exec(added.stdout);
  expect((await caller.post('/auth/login', { username: 'grace', password })).body.role).toBe('instructor');
  await powjudge(['user', 'reset-password', 'grace', '--password-stdin', '--data', data], `${PASSWORD}\r\n`);
  expect((await caller.get('/auth/me')).body.user).toBeNull();
  expect((await caller.post('/auth/login', { username: 'grace', password: PASSWORD })).status).toBe(200);
});

test('every acknowledged submission is judged, however the server ends', async () => {
  const sent = [];
  const signIn = async () => {
    const server = await serve();
    await server.caller.post('/auth/register', { username: 'ada', password: PASSWORD });
    await server.caller.post('/auth/login', { username: 'ada', password: PASSWORD });
    return server;
  };
  for (const signal of ['SIGKILL', 'SIGTERM', 'SIGKILL'] as const) {
    const { caller, stop } = await signIn();
    for (const verdict of ['AC', 'WA', 'AC', 'AC']) {
      sent.push([await caller.submit('powx-n', verdict === 'AC' ? POW.right : POW.wrong), verdict]);
    }
    await stop(signal);
  }
  const { caller } = await signIn();
  for (const [id, verdict] of sent) expect((await caller.verdictOf(id)).verdict).toBe(verdict);
});
