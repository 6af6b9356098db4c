import { host } from './bridge.ts';
import { intrinsics } from './intrinsics.ts';
import { withPlainDescriptors } from './lazy-property.ts';

/** The scripts that are reached for only when needed. An import would load them at once. */
export interface LazyScripts {
  'buffer-numbers': typeof import('../lazy/buffer-numbers.ts');
  'call-function': typeof import('../lazy/call-function.ts');
  'console-methods': typeof import('../lazy/console-methods.ts');
  'deep-equal': typeof import('../lazy/deep-equal.ts');
  fs: typeof import('../lazy/fs.ts');
  'fs-streams': typeof import('../lazy/fs-streams.ts');
  'input-stream': typeof import('../lazy/input-stream.ts');
  inspect: typeof import('../lazy/inspect.ts');
  'iterate-events': typeof import('../lazy/iterate-events.ts');
  missing: typeof import('../lazy/missing.ts');
  'output-stream': typeof import('../lazy/output-stream.ts');
  'process-details': typeof import('../lazy/process-details.ts');
  uncaught: typeof import('../lazy/uncaught.ts');
}

const loaded: Record<string, object | undefined> = Object.create(null);

let requireForScripts: (specifier: string) => unknown;

/** `require` is passed in, because importing it would make the order of the core's files matter. */
export function startScripts(bootExports: object, require: (specifier: string) => unknown): void {
  loaded.boot = bootExports;
  requireForScripts = require;
}

/** A script's exports, or undefined if there is no such script. Each runs once. */
export function findScript(name: string): Record<string, unknown> | undefined {
  loaded[name] ??= withPlainDescriptors(() =>
    host.loadScript(name)?.(requireForScripts, loadScript, intrinsics),
  );
  return loaded[name] as Record<string, unknown> | undefined;
}

export function loadScript<Exports = Record<string, unknown>>(name: string): Exports {
  const exports = findScript(name);
  if (!exports) throw new Error(`The runtime has no script named ${name}`);
  return exports as Exports;
}

export function loadLazy<Name extends keyof LazyScripts>(name: Name): LazyScripts[Name] {
  return loadScript(`lazy/${name}`);
}

export function loadBuffer(): typeof import('../modules/buffer.ts') {
  return loadScript('modules/buffer');
}
