import { expect, test, vi } from 'vitest';
import { DEFAULT_LIMITS } from '../../../judge/sandbox/execution.ts';
import { RunnerPool } from '../../../judge/sandbox/pool.ts';
import { WatchedRun } from '../../../judge/sandbox/watched-run.ts';
import { executorForFile } from '../../support/executor.ts';

const executor = executorForFile({ concurrency: 1 });
const run = (text, timeMs) =>
  executor().compileAndRun({ language: 'javascript', text }, { limits: { ...DEFAULT_LIMITS, timeMs } });
const burn = (milliseconds) => `while (process.cpuUsage().user < ${milliseconds * 1000});`;

test('waiting is not CPU time', async () => {
  expect((await run('setTimeout(() => {}, 500)', 300)).verdict).toBe('OK');
});

test.each([
  ['within the limit', 100, 'OK', 1],
  ['just over the limit', 420, 'TLE', 2],
  ['far over the limit', 5000, 'TLE', 1],
])('a program that ends %s', async (_name, cpuMs, verdict, runs) => {
  using spy = vi.spyOn(RunnerPool.prototype, 'run');
  expect((await run(burn(cpuMs), 400)).verdict).toBe(verdict);
  expect(spy).toHaveBeenCalledTimes(runs);
});

test('the second run counts when it is within the limit', async () => {
  const late = {
    ending: { exitCode: 0 },
    breach: 'cpu-time',
    stdout: Buffer.of(),
    stderr: Buffer.of(),
    timeMs: 401,
    memoryKb: 0,
  };
  using _spy = vi.spyOn(RunnerPool.prototype, 'run').mockResolvedValueOnce(late);
  expect((await run('console.log(1)', 400)).verdict).toBe('OK');
});

test('time spent waiting for a core does not count towards the wall limit', () => {
  using now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const atStart = { cpuMs: 0, waitingMs: 0, residentKb: 0, peakKb: 0, stackKb: 0 };
  const meter = { read: () => ({ ...atStart, waitingMs: 4000 }), resetPeak() {} };
  const watched = new WatchedRun({ input: Buffer.of(), limits: DEFAULT_LIMITS }, meter, atStart);
  now.mockReturnValue(8999);
  expect([watched.poll(), watched.poll()]).toEqual([undefined, undefined]);
  now.mockReturnValue(9001);
  expect([watched.poll(), watched.poll()]).toEqual([undefined, 'wall-time']);
});
