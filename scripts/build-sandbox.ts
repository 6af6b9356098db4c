import { readdirSync, renameSync, rmSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';

const STAGING = `dist/.sandbox-${process.pid}`;

const NODE_PROCESS: BuildOptions = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node24',
  outExtension: { '.js': '.cjs' },
  outdir: STAGING,
};

/** Each script evaluates to a `ModuleFactory`, so that the runner can compile it on first use. */
const ISOLATE_SCRIPT: BuildOptions = {
  bundle: true,
  format: 'cjs',
  platform: 'neutral',
  mainFields: ['main'],
  target: 'node24',
  banner: { js: '(function (module, exports, require) {"use strict";' },
  footer: { js: '})' },
  outdir: `${STAGING}/runtime`,
};

function runtimeEntryPoints(): Record<string, string> {
  const modules = readdirSync('judge/runtime/modules').map((file) => [
    file.replace(/\.ts$/, ''),
    `judge/runtime/modules/${file}`,
  ]);
  return {
    boot: 'judge/runtime/boot.ts',
    engine: 'judge/engine/index.ts',
    kit: 'judge/kit/index.ts',
    ...Object.fromEntries(modules),
  };
}

/** Builds the runner and compiler processes, and the scripts that run inside an isolate. */
export async function buildSandbox(): Promise<void> {
  await Promise.all([
    build({
      ...NODE_PROCESS,
      external: ['esbuild'],
      entryPoints: {
        runner: 'judge/sandbox/runner/main.ts',
        watchdog: 'judge/sandbox/runner/watchdog.ts',
        compiler: 'judge/compile/compiler-process.ts',
      },
    }),
    build({ ...ISOLATE_SCRIPT, external: ['node:fs'], entryPoints: runtimeEntryPoints() }),
  ]);
  // A failed build leaves the last good one in place.
  rmSync('dist/sandbox', { recursive: true, force: true });
  renameSync(STAGING, 'dist/sandbox');
}
