import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { beforeAll, expect, test, vi } from 'vitest';
import { Executor } from '../../../judge/languages/executor.ts';
import { OWN_GROUP } from '../../../judge/sandbox/child-process.ts';
import { DEFAULT_LIMITS } from '../../../judge/sandbox/execution.ts';
import { findBubblewrap } from '../../../judge/sandbox/launch.ts';
import { RunnerPool } from '../../../judge/sandbox/pool.ts';
import { closeSharedExecutor } from '../../support/executor.ts';
import { cpuMs, descendantsOf, isAlive, runnersOf } from '../../support/processes.ts';
import { suiteNeeding } from '../../support/requirement.ts';

beforeAll(closeSharedExecutor);

const WAIT = { timeout: 60_000 };
const limits = { ...DEFAULT_LIMITS, timeMs: 60_000 };
const ONE_RUNNER = { concurrency: 1, spare: false };

/** Waits for the one runner to be deep in a program, well past its own start-up. */
function busyRunnerOf(pid) {
  return vi.waitUntil(() => runnersOf(pid).find((runner) => cpuMs(runner) > 700), WAIT);
}

test('a runner that cannot start says why', async () => {
  const launch = () => ({
    child: spawn(process.execPath, ['-e', 'console.error("no such addon"); process.exit(9)'], OWN_GROUP),
    createMeter: () => undefined,
  });
  const pool = new RunnerPool(launch, ONE_RUNNER);
  await expect(pool.run({ limits })).rejects.toThrow(/exit code 9.*no such addon/);
  pool.close();
});

suiteNeeding('runner processes', process.platform !== 'linux' && 'these tests read /proc', () => {
  test('warming up starts a runner for each slot, and a spare', async () => {
    using executor = await Executor.open({ concurrency: 3 });
    await executor.warmUp();
    await vi.waitFor(() => expect(runnersOf(process.pid)).toHaveLength(4), WAIT);
  });

  test('a runner outlasts a large test, and the next one is still charged for its memory', async () => {
    using executor = await Executor.open(ONE_RUNNER);
    const text = `const words = require('fs').readFileSync(0, 'utf8').split(' ');
      console.log(words.map((word) => word + typeof gc).join(' ').length)`;
    const options = { limits, input: Buffer.from('123456789 '.repeat(400_000)) };
    const run = () => executor.compileAndRun({ language: 'javascript', text }, options);
    const runners = runnersOf(process.pid);
    const [first, second] = [await run(), await run()];
    expect(runnersOf(process.pid)).toEqual(runners);
    expect(second.stdout).toEqual(first.stdout);
    expect(second.memoryKb).toBeGreaterThan(first.memoryKb - 16 * 1024);
  });

  test('a runner that is killed is replaced, and the program is run again', async () => {
    using executor = await Executor.open(ONE_RUNNER);
    const text = 'while (process.cpuUsage().user < 1_500_000); console.log("done");';
    const running = executor.compileAndRun({ language: 'javascript', text }, { limits });
    process.kill(await busyRunnerOf(process.pid), 'SIGKILL');
    expect((await running).stdout.toString()).toBe('done\n');
  });

  test("three deaths are the judge's error, not the program's", async () => {
    using executor = await Executor.open(ONE_RUNNER);
    const running = executor.compileAndRun({ language: 'javascript', text: 'for (;;);' }, { limits });
    for (let death = 0; death < 3; death++) {
      const runner = await busyRunnerOf(process.pid);
      process.kill(runner, 'SIGKILL');
      await vi.waitUntil(() => !isAlive(runner), WAIT);
    }
    expect((await running).verdict).toBe('JE');
    expect((await executor.compileAndRun({ language: 'javascript', text: '1' }, { limits })).verdict).toBe(
      'OK',
    );
  });

  test("a package's programs get a runner of their own, started when it is first needed", async () => {
    using executor = await Executor.open(ONE_RUNNER);
    const source = { language: 'javascript', text: '1' } as const;
    await executor.compileAndRun(source, { limits });
    expect(runnersOf(process.pid)).toHaveLength(1);
    await executor.compileAndRun({ ...source, siblings: { path: 'checker.js', files: {} } }, { limits });
    expect(runnersOf(process.pid)).toHaveLength(2);
    await expect(executor.compileAndRun(source, { limits, files: {} })).rejects.toThrow('given files');
  });

  test('closing leaves no process, even one that was still starting', async () => {
    const executor = await Executor.open();
    const running = executor.compileAndRun({ language: 'javascript', text: 'for (;;);' }, { limits });
    await busyRunnerOf(process.pid);
    const started = descendantsOf(process.pid);
    executor.close();
    expect((await running).verdict).toBe('JE');
    await expect.poll(() => started.filter(isAlive)).toEqual([]);
  });

  test.each([true, false])('nothing outlives a killed supervisor (bubblewrap: %s)', async (bubblewrap) => {
    const script = `
      const { Executor } = await import(${JSON.stringify(import.meta.resolve('../../../judge/languages/executor.ts'))});
      const executor = await Executor.open({ bubblewrap: ${bubblewrap} });
      await executor.compileAndRun({ language: 'typescript', text: 'for (;;);' }, { limits: ${JSON.stringify(limits)} });`;
    const parent = spawn(process.execPath, ['--input-type=module', '-e', script], { stdio: 'inherit' });
    await busyRunnerOf(parent.pid);
    const started = descendantsOf(parent.pid);
    parent.kill('SIGKILL');
    await once(parent, 'exit');
    await expect.poll(() => started.filter(isAlive)).toEqual([]);
  });
});

suiteNeeding('bubblewrap', !findBubblewrap() && 'bubblewrap is not installed', () => {
  test('a runner has its own network, no capabilities, no environment and hardly any files', async ({
    skip,
  }) => {
    using executor = await Executor.open(ONE_RUNNER);
    skip(!executor.layers.bubblewrap && !process.env.CI, executor.layers.warnings[0]);
    const [runner] = runnersOf(process.pid);
    expect(readlinkSync(`/proc/${runner}/ns/net`)).not.toBe(readlinkSync('/proc/self/ns/net'));
    expect(readFileSync(`/proc/${runner}/status`, 'utf8')).toMatch(/CapEff:\s+0+\n/);
    expect(readFileSync(`/proc/${runner}/cmdline`, 'utf8')).toContain('--permission');
    const variables = readFileSync(`/proc/${runner}/environ`, 'utf8').split('\0');
    expect(variables.filter((variable) => !/^(PWD=|SHLVL=|_=|$)/.test(variable))).toEqual([]);
    expect(readdirSync(`/proc/${runner}/root/etc`)).toEqual(['ld.so.cache']);
    expect(readdirSync(`/proc/${runner}/root/jail`).sort()).toEqual(['isolated-vm.node', 'node', 'sandbox']);
  });
});
