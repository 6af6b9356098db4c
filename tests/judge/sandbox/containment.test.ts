import { describe, expect, test } from 'vitest';
import { MAX_STDERR_BYTES } from '../../../judge/sandbox/capture.ts';
import { DEFAULT_LIMITS } from '../../../judge/sandbox/execution.ts';
import { executorForFile } from '../../support/executor.ts';
import { fileWith } from '../../support/folders.ts';
import { RUNAWAYS } from './runaways.ts';

const LIMITS = { ...DEFAULT_LIMITS, timeMs: 20_000, memoryMb: 128 };
const hold = (megabytes) => `console.log(new Uint8Array(${megabytes} * 2 ** 20).fill(1).length);`;

function runnerFor(options) {
  const executor = executorForFile({ concurrency: 1, ...options });
  return (text, limits = {}, input = Buffer.alloc(0)) =>
    executor().compileAndRun({ language: 'javascript', text }, { limits: { ...LIMITS, ...limits }, input });
}

describe.each([
  ['the strongest sandbox', {}],
  ['a host with neither bubblewrap nor process accounting', { meter: 'sampling' }],
])('in %s', (_name, options) => {
  const run = runnerFor(options);

  test.each(RUNAWAYS)(
    '%s is stopped, and the next program runs normally',
    async (_what, source, verdict, timeMs) => {
      expect((await run(source, { timeMs })).verdict).toBe(verdict);
      const next = await run('console.log(6 * 7)');
      expect([next.verdict, next.stdout.toString()]).toEqual(['OK', '42\n']);
      expect(next.memoryKb).toBeLessThan(16 * 1024);
    },
  );

  test('no host file, variable or process is in reach', async () => {
    const path = JSON.stringify(fileWith('note', 'canary'));
    expect(await run(`require('fs').readFileSync(${path})`)).toMatchObject({
      verdict: 'RTE',
      message: expect.stringContaining('ENOENT'),
    });
    expect((await run('console.log(JSON.stringify(process.env))')).stdout.toString()).not.toContain('VITEST');
    const viaConstructor = 'console.log(console.log.constructor("return process")() === process)';
    expect((await run(viaConstructor)).stdout.toString()).toBe('true\n');
  });
});

describe('memory', () => {
  const run = runnerFor({});

  test('is measured as what the program holds', async () => {
    const { verdict, memoryKb } = await run(hold(100));
    expect(verdict).toBe('OK');
    expect(memoryKb / 1024).toBeGreaterThan(process.platform === 'linux' ? 95 : 0);
    expect(memoryKb / 1024).toBeLessThan(115);
  });

  test("does not count one test's peak against the next", async () => {
    expect((await run(hold(400), { memoryMb: 512 })).verdict).toBe('OK');
    expect((await run(hold(20), { memoryMb: 32 })).verdict).toBe('OK');
  });

  test('does not count garbage, or input that is never read', async () => {
    const churn = 'let last; for (let round = 0; round < 200; round++) last = Array(500_000).fill(round);';
    expect((await run(churn)).verdict).toBe('OK');
    expect((await run('1', { memoryMb: 32 }, Buffer.alloc(48 * 2 ** 20))).verdict).toBe('OK');
  });

  test('lets a program catch a refused allocation', async () => {
    const result = await run('try { new Float64Array(2 ** 28); } catch { console.log("refused"); }');
    expect([result.verdict, result.stdout.toString()]).toEqual(['OK', 'refused\n']);
  });

  test('says when it was the stack that filled it', async () => {
    const { message } = await run('(function down() { down(); })()');
    expect(message).toMatch(process.platform === 'linux' ? /recursion/ : /memory|stack/);
  });
});

describe('output', () => {
  const run = runnerFor({});

  test('may fill its limit exactly', async () => {
    expect((await run('process.stdout.write("x".repeat(1000))', { outputBytes: 1000 })).verdict).toBe('OK');
    expect((await run('process.stdout.write("x".repeat(1001))', { outputBytes: 1000 })).verdict).toBe('OLE');
  });

  test('is cut between characters, on both streams', async () => {
    const printed = await run('process.stdout.write("x" + "😀".repeat(1000))', { outputBytes: 1000 });
    expect(printed.stdout.toString()).toBe(`x${'😀'.repeat(249)}`);
    const logged = await run('process.stderr.write("x" + "😀".repeat(100_000))');
    expect(logged.verdict).toBe('OK');
    expect(logged.stderr.toString()).toBe(`x${'😀'.repeat(MAX_STDERR_BYTES / 4 - 1)}`);
  });
});
