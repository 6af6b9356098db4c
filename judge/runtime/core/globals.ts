import { console } from './console.ts';
import { queueMicrotask } from './event-loop.ts';
import { defineHidden, defineLazy } from './lazy-property.ts';
import { installProcess, process } from './process.ts';
import { loadScript } from './scripts.ts';

/** The globals that are loaded on first use, by the script that exports them. */
const LAZY_GLOBALS = {
  'modules/buffer': ['Buffer', 'atob', 'btoa'],
  'modules/timers': [
    'setTimeout',
    'clearTimeout',
    'setInterval',
    'clearInterval',
    'setImmediate',
    'clearImmediate',
  ],
  'modules/perf-hooks': ['performance'],
  'lazy/bare-v8': ['readline', 'print', 'printErr', 'write', 'putstr', 'quit'],
  'lazy/text-coding': ['TextEncoder', 'TextDecoder'],
  'lazy/structured-clone': ['structuredClone'],
  'lazy/abort': ['AbortController', 'AbortSignal'],
  'modules/crypto': ['crypto'],
  'modules/url': ['URL'],
};

/** V8 finishes these in tasks of its own, which nothing runs here. So they do their work at once. */
function replaceAsyncWebAssembly(): void {
  type Class = new (...args: unknown[]) => object;
  const wasm = Reflect.get(globalThis, 'WebAssembly') as Record<'Module' | 'Instance', Class>;
  const { Module, Instance } = wasm;
  Object.assign(wasm, {
    compile: async (bytes: unknown) => new Module(bytes),
    async instantiate(source: unknown, imports: unknown) {
      if (source instanceof Module) return new Instance(source, imports);
      const module = new Module(source);
      return { module, instance: new Instance(module, imports) };
    },
  });
}

export function installGlobals(): void {
  installProcess();
  defineLazy(console, 'Console', () => loadScript('lazy/console-methods').Console);
  defineHidden(globalThis, 'global', globalThis);
  defineHidden(globalThis, 'console', console);
  defineHidden(globalThis, 'process', process);
  defineHidden(globalThis, 'queueMicrotask', queueMicrotask);
  for (const [script, names] of Object.entries(LAZY_GLOBALS)) {
    for (const name of names) defineLazy(globalThis, name, () => loadScript(script)[name], false);
  }
  replaceAsyncWebAssembly();
}
