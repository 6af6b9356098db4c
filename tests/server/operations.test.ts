import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test, vi } from 'vitest';
import { allRoutes } from '../../server/app/routes.ts';
import { PASSWORD } from '../support/caller.ts';
import { powjudge } from '../support/cli.ts';
import { findProgram, freePort, startDaemon } from '../support/daemons.ts';
import { fileWith, folderWith } from '../support/folders.ts';
import { BARE_PACKAGE, DOUBLE } from '../support/packages.ts';
import { suiteNeeding } from '../support/requirement.ts';
import { siteForFile } from '../support/site.ts';

const site = siteForFile({ problems: [], proxies: 1 });

beforeAll(() => site.addProblem('double', BARE_PACKAGE));

test('metrics count verdicts and requests, by route and not by id', async () => {
  const admin = await site.signedIn('admin');
  await admin.judge('double', '(');
  const metrics = (await admin.get('/metrics')).text;
  expect(metrics).toContain('powjudge_verdicts_total{verdict="CE"} 1');
  expect(metrics).toContain('powjudge_queue_jobs{kind="practice"} 0');
  expect(metrics).toContain(
    'powjudge_request_seconds_count{method="GET",route="/submissions/:id",status="200"} 1',
  );
});

test('the OpenAPI description has every route, with its schemas', async () => {
  const { paths } = (await site.visitor().get('/openapi.json')).body;
  expect(Object.values(paths).flatMap(Object.keys)).toHaveLength(allRoutes(site.services).length);
  const { requestBody, responses } = paths['/submissions'].post;
  expect(requestBody.content['application/json'].schema.required).toEqual(['problem', 'language', 'source']);
  expect(responses[201].content['application/json'].schema.properties.status.enum).toContain('queued');
  expect(paths['/submissions/{id}'].get.parameters.map(({ name }) => name)).toEqual(['id', 'wait']);
});

test('a full disk gives a clear error and no damage', async () => {
  const [user, { db }] = [await site.signedIn(), site.services];
  db.get(`PRAGMA max_page_count = ${db.count('PRAGMA page_count')}`);
  const refused = await user.post('/submissions', {
    problem: 'double',
    language: 'javascript',
    source: DOUBLE.padEnd(200_000),
  });
  expect([refused.status, refused.body.code]).toEqual([507, 'disk-full']);
  expect((await user.get('/submissions')).body.items).toEqual([]);
  db.get('PRAGMA max_page_count = 1000000');
  expect([(await user.judge('double', DOUBLE)).verdict, db.get('PRAGMA integrity_check')]).toEqual([
    'AC',
    { integrity_check: 'ok' },
  ]);
});

test('while a verdict cannot be stored health says why, and then it is stored without judging again', async () => {
  const [user, { db, judges, log }] = [await site.signedIn(), site.services];
  // The names make the verdict need new pages.
  const name = `data/secret/${'long'.repeat(50)}`;
  const manyTests = Array.from({ length: 40 }, (_, n) => [
    [`${name}${n}.in`, `${n}\n`],
    [`${name}${n}.ans`, `${2 * n}\n`],
  ]);
  await site.addProblem('long', { ...BARE_PACKAGE, ...Object.fromEntries(manyTests.flat()) });
  using logged = vi.spyOn(log, 'error');
  const judge = judges.judge.bind(judges);
  using judging = vi.spyOn(judges, 'judge').mockImplementation((...order) => {
    db.get(`PRAGMA max_page_count = ${db.count('PRAGMA page_count')}`);
    return judge(...order);
  });
  const id = await user.submit('long', DOUBLE);
  await expect
    .poll(() => user.get('/health'))
    .toMatchObject({
      status: 503,
      body: { code: 'cannot-store', message: expect.stringContaining('disk is full') },
    });
  expect(logged).toHaveBeenCalledWith(
    expect.anything(),
    expect.stringContaining('verdicts cannot be stored'),
  );
  db.get('PRAGMA max_page_count = 1000000');
  expect((await user.verdictOf(id)).verdict).toBe('AC');
  expect([(await user.get('/health')).status, judging.mock.calls.length]).toEqual([200, 1]);
});

test('a terminal signs in once, and then submits', async () => {
  await site.signedIn('user', 'typist');
  const env = { XDG_CONFIG_HOME: folderWith() };
  const submit = (source) => powjudge(['submit', 'double', fileWith('main.js', source)], '', env);
  const login = (password) =>
    powjudge(['login', `${site.url}/problems`, '--username', 'typist', '--password-stdin'], password, env);
  expect(await submit(DOUBLE)).toMatchObject({ code: 2, stderr: expect.stringContaining('powjudge login') });
  expect(await login('wrong')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('password is wrong'),
  });
  expect((await login(`${PASSWORD}\n`)).code).toBe(0);
  expect(statSync(join(env.XDG_CONFIG_HOME, 'powjudge/login.json')).mode & 0o077).toBe(0);
  expect(await submit(DOUBLE)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Accepted (AC), 3 of 3'),
  });
  expect((await submit('1')).code).toBe(1);
});

test.each([
  [{ POWJUDGE_PORT: 'eighty' }, 'POWJUDGE_PORT'],
  [{ POWJUDGE_REDIS: 'localhost:6379/secret' }, 'must start with redis://'],
  [{ POWJUDGE_REDIS: 'redis://:secret@127.0.0.1:1' }, 'needs a worker token'],
  [{ POWJUDGE_WORKER_TOKEN: 'secret' }, 'at least 16 characters'],
])('the setting %j stops the start, with the cause and no secret', async (env, cause) => {
  const { code, stderr } = await powjudge(['serve', '--data', folderWith()], '', env);
  expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(stderr).not.toContain('secret');
});

suiteNeeding(
  'behind nginx',
  !(findProgram('nginx') && findProgram('openssl')) && 'nginx or openssl is not installed',
  () => {
    const folder = folderWith();
    let [port, plainPort] = [0, 0];
    let cookie = '';

    async function call(method, path, body = '', type = 'application/json') {
      const headers = { cookie, 'content-type': type, origin: `https://127.0.0.1:${port}` };
      const ca = readFileSync(join(folder, 'fullchain.pem'));
      const [response] = await once(
        request(`https://127.0.0.1:${port}/api${path}`, { method, headers, ca }).end(body),
        'response',
      );
      return response;
    }

    beforeAll(async () => {
      [port, plainPort] = await Promise.all([freePort(), freePort()]);
      const subject = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1'];
      execFileSync(
        'openssl',
        [
          'req',
          '-x509',
          '-newkey',
          'ed25519',
          '-nodes',
          '-keyout',
          'key.pem',
          '-out',
          'fullchain.pem',
          ...subject,
        ],
        { cwd: folder, stdio: 'ignore' },
      );
      const shipped = readFileSync('deploy/nginx.conf', 'utf8')
        .replace('127.0.0.1:3000', new URL(site.url).host)
        .replace('listen 80', `listen 127.0.0.1:${plainPort}`)
        .replace('listen 443', `listen 127.0.0.1:${port}`)
        .replaceAll('/etc/ssl/powjudge', folder);
      const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
        .map((name) => `${name}_temp_path ${folder};`)
        .join(' ');
      writeFileSync(
        join(folder, 'nginx.conf'),
        `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${scratch} ${shipped} }`,
      );
      const nginx = await startDaemon('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], port);
      return () => nginx.stop();
    });

    test('plain HTTP leads to HTTPS, which browsers are told to keep to', async () => {
      const plain = await fetch(`http://127.0.0.1:${plainPort}/problems?tag=a`, { redirect: 'manual' });
      expect([plain.status, plain.headers.get('location')]).toEqual([
        301,
        'https://judge.example.org/problems?tag=a',
      ]);
      for (const path of ['/site', '/nothing'])
        expect((await call('GET', path)).resume().headers['strict-transport-security']).toBe(
          'max-age=31536000',
        );
    });

    test('the cookie is secure, events are not held back, and a large upload gets through', async () => {
      await site.signedIn('instructor', 'proxied');
      const [setCookie] = (
        await call('POST', '/auth/login', JSON.stringify({ username: 'proxied', password: PASSWORD }))
      ).headers['set-cookie'];
      expect(setCookie).toContain('; Secure');
      [cookie] = setCookie.split(';');

      const source = `setTimeout(() => { ${DOUBLE} }, 700)`;
      const { id } = JSON.parse(
        await text(
          await call(
            'POST',
            '/submissions',
            JSON.stringify({ problem: 'double', language: 'javascript', source }),
          ),
        ),
      );
      const events = await call('GET', `/submissions/${id}/events`);
      await once(events, 'data');
      expect(site.services.submissions.find(id).verdict).toBeNull();
      expect(await text(events)).toContain('"verdict":"AC"');

      expect(
        (await call('POST', '/authoring/uploads?name=big.zip', Buffer.alloc(20_000_000), 'application/zip'))
          .statusCode,
      ).toBe(201);
    });
  },
);
