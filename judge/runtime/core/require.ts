import { indexInText, sliceText } from './intrinsics.ts';
import { defineHidden } from './lazy-property.ts';
import { findScript, loadLazy } from './scripts.ts';

/** Modules by specifier. */
export const moduleCache: Record<string, unknown> = Object.create(null);

/** The files of these modules are named like the rest of the project's. */
const RENAMED: Record<string, string | null> = {
  __proto__: null,
  string_decoder: 'string-decoder',
  perf_hooks: 'perf-hooks',
  worker_threads: 'worker-threads',
};

function findModule(specifier: string): unknown {
  const name = indexInText(specifier, 'node:') === 0 ? sliceText(specifier, 'node:'.length) : specifier;
  return (
    findScript(`modules/${RENAMED[name] ?? name}`)?.default ?? loadLazy('missing').resolveOther(specifier)
  );
}

export function require(specifier: string): unknown {
  moduleCache[specifier] ??= findModule(`${specifier}`);
  return moduleCache[specifier];
}

/**
 * A module is its own namespace. That serves programs written for Node's modules as well as those written
 * for TypeScript's CommonJS output, where `import * as assert` can be called.
 */
export function toNamespace(module: unknown): Record<string, unknown> {
  const namespace = module as Record<string, unknown>;
  if (!Object.hasOwn(namespace, 'default')) defineHidden(namespace, 'default', namespace);
  return namespace;
}
