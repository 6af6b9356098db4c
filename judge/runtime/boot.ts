// Runs in every fresh isolate, so it holds only what nearly all programs need. The rest is loaded on first use.
import { connectHost } from './core/bridge.ts';
import { guard, step } from './core/event-loop.ts';
import { installGlobals } from './core/globals.ts';
import { startProgram } from './core/program.ts';
import { require } from './core/require.ts';
import { loadLazy, startScripts } from './core/scripts.ts';
import type { HostCall, Runtime } from './host.ts';

// The other scripts' imports from `core/` are served from here, so that there is one copy of its state.
export * from './core/bridge.ts';
export * from './core/console.ts';
export * from './core/event-loop.ts';
export * from './core/input.ts';
export * from './core/intrinsics.ts';
export * from './core/lazy-property.ts';
export * from './core/output.ts';
export * from './core/process.ts';
export * from './core/program.ts';
export * from './core/queue.ts';
export * from './core/quick-fs.ts';
export * from './core/require.ts';
export * from './core/scripts.ts';

export function boot(call: HostCall, ownExports: object): Runtime {
  connectHost(call);
  startScripts(ownExports, require);
  installGlobals();
  return {
    start: startProgram,
    step,
    unhandledRejection(reason) {
      guard(() => loadLazy('uncaught').handleRejection(reason));
    },
  };
}
