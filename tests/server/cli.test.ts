import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { powjudge } from '../support/cli.ts';
import { fileWith, folderWith } from '../support/folders.ts';
import { BARE_PACKAGE, DOUBLE, FULL_PACKAGE } from '../support/packages.ts';
import { POW } from '../support/solutions.ts';

const double = fileWith('double.js', DOUBLE);

describe('run', () => {
  test("passes the program's output on, and reports on standard error", async () => {
    expect(await powjudge(['run', double], '21')).toMatchObject({
      code: 0,
      stdout: '42\n',
      stderr: expect.stringContaining('Finished (OK)'),
    });
  });

  test('takes limits from flags, and a function call from a problem', async () => {
    const stopped = await powjudge([
      'run',
      fileWith('loop.ts', 'for (;;);'),
      '--time-limit',
      '0.1',
      '--json',
    ]);
    expect([stopped.code, stopped.json.verdict]).toEqual([1, 'TLE']);
    const { json } = await powjudge(
      ['run', fileWith('pow.TS', POW.right), '--problem', 'powx-n', '--json'],
      '2\n-2\n',
    );
    expect(json).toEqual({
      verdict: 'OK',
      stdout: '0.25\n',
      stderr: '',
      message: '',
      timeMs: expect.any(Number),
      memoryKb: expect.any(Number),
    });
  });

  test('reads a source saved as UTF-16', async () => {
    const file = fileWith('main.js', Buffer.from('\uFEFFconsole.log(`é\r\n`.length)\r\n', 'utf16le'));
    expect((await powjudge(['run', file])).stdout).toBe('2\n');
  });
});

describe('judge', () => {
  test('gives the verdict and the tests as JSON', async () => {
    const { code, json } = await powjudge(['judge', folderWith(BARE_PACKAGE), double, '--json']);
    expect([code, json.verdict, json.score, Object.keys(json.tests[0])]).toEqual([
      0,
      'AC',
      100,
      ['name', 'verdict', 'timeMs', 'memoryKb'],
    ]);
  });

  test('is readable without --json', async () => {
    const { code, stdout } = await powjudge(['judge', 'powx-n', fileWith('pow.ts', POW.wrong)]);
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /^WA .*sample\/1\nWrong answer \(WA\), 0 of \d+ tests passed\nExpected 1024, found 20\n$/,
    );
  });
});

test('answer forgives loose ends, and refuses an input that breaks the rules', async () => {
  expect(await powjudge(['answer', 'fibonacci-mod'], '\uFEFF10 \r\n\r\n')).toMatchObject({
    code: 0,
    stdout: '55\n',
  });
  expect(await powjudge(['answer', 'fibonacci-mod'], '-1')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('n must be from 0'),
  });
});

test('verify fails until --pin records the generated tests', async () => {
  const folder = folderWith(FULL_PACKAGE);
  expect(await powjudge(['verify', folder])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('is not pinned'),
  });
  expect(await powjudge(['verify', folder, '--pin', '--json'])).toMatchObject({
    code: 0,
    json: { sound: true },
  });
  expect(readFileSync(join(folder, 'tests.sha256'), 'utf8')).toMatch(
    /^[0-9a-f]{64} {2}data\/secret\/01-large.in\n/,
  );
});

test('explain shows a failing input', async () => {
  const file = fileWith('pow.ts', POW.wrong);
  const { code, stdout } = await powjudge(['explain', 'powx-n', file, '--explain-seconds', '60']);
  expect(code).toBe(1);
  expect(stdout).toMatch(/Failing input:\n.*Expected:\n.*Actual:\n/s);
});

test.each([
  [['judge', 'nowhere', double], 'neither a shipped problem nor a path'],
  [['run', 'missing.ts'], 'there is no such file'],
  [['run', fileWith('main.rb', 'puts 1')], 'Cannot tell the language'],
  [['run', double, '--time-limit', 'soon'], 'must be a number'],
  [['run'], "missing required argument 'file'"],
  [['serve', '--port', '70000'], 'must be an integer from 0 to 65535'],
  [['user', 'add', 'a b', '--data', folderWith()], 'The username must start with'],
  [['user', 'reset-password', 'ada', '--data', folderWith()], 'There is no site in'],
  [['juggle'], "unknown command 'juggle'"],
])('bad usage exits with 2 and says why (%#)', async (args, cause) => {
  expect(await powjudge(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('--help lists the commands', async () => {
  const { code, stdout } = await powjudge(['--help']);
  expect(code).toBe(0);
  for (const command of ['serve', 'run', 'judge', 'answer', 'verify', 'explain', 'user'])
    expect(stdout).toContain(`  ${command} `);
});
