import { console } from './console.ts';
import { indexInText, sliceText } from './intrinsics.ts';
import { defineHidden } from './lazy-property.ts';
import { process } from './process.ts';
import { createFs } from './quick-fs.ts';
import { findScript, loadLazy } from './scripts.ts';

const modules: Record<string, unknown> = Object.create(null);

function findModule(specifier: string): unknown {
  const name = indexInText(specifier, 'node:') === 0 ? sliceText(specifier, 'node:'.length) : specifier;
  if (name === 'process') return process;
  if (name === 'console') return console;
  if (name === 'fs') return specifier === name ? createFs() : require(name);
  return findScript(`modules/${name}`)?.default ?? loadLazy('missing').resolveOther(specifier);
}

export function require(specifier: string): unknown {
  modules[specifier] ??= findModule(`${specifier}`);
  return modules[specifier];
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
