// What `require` gives for a name that is not the name of a script.
import { running } from '../core/program.ts';
import { findScript, loadScript } from '../core/scripts.ts';
import { OFFERED_PACKAGES } from '../host.ts';
import { isBuiltin } from '../lib/builtin-names.ts';
import { unsupported, withCode, wrongType } from '../lib/errors.ts';

const LIBRARY = /^powjudge\/(engine|kit|described|probes\/\w+)$/;
const TSTL = /^tstl($|\/)/;
const DATA_STRUCTURE = /^@datastructures-js\/([\w-]+)/;
const LODASH = /^lodash(?:\/(\w+)(?:\.js)?)?$/;

/** Names that loaders and `await` probe for. */
const PROBES = ['then', '__esModule', 'toJSON'];

/** Editors add idle imports, so a missing module can be loaded and taken apart. It fails when it is used. */
function placeholder(name: string): unknown {
  return new Proxy(unsupported(name), {
    get(target, member) {
      const isOrdinary = typeof member === 'symbol' || member in target || PROBES.includes(member);
      return isOrdinary ? Reflect.get(target, member) : placeholder(`${name}.${member}`);
    },
  });
}

function notFound(specifier: string, reason: string): Error {
  return withCode(new Error(`Cannot find module '${specifier}'. ${reason}`), 'MODULE_NOT_FOUND');
}

function findPackage(specifier: string): unknown {
  if (TSTL.test(specifier))
    return loadScript<typeof import('../packages/tstl.ts')>('packages/tstl').findPart(specifier);
  const structure = DATA_STRUCTURE.exec(specifier)?.[1];
  if (structure)
    return loadScript<typeof import('../packages/data-structures.ts')>(
      'packages/data-structures',
    ).packages.get(structure);
  const [isLodash, member] = LODASH.exec(specifier) ?? [];
  if (!isLodash) return undefined;
  const lodash = loadScript('packages/lodash')._ as Record<string, unknown>;
  return member ? lodash[member] : lodash;
}

export function resolveOther(specifier: string): unknown {
  const library = LIBRARY.exec(specifier)?.[1];
  if (library) {
    if (running.options.libraries?.includes(specifier)) return loadScript(library);
    throw notFound(specifier, 'This problem does not allow importing it');
  }
  if (isBuiltin(specifier)) {
    const name = specifier.replace(/^node:/, '');
    // The file of a module such as `perf_hooks` is named like the project's others.
    return findScript(`modules/${name.replaceAll('_', '-')}`)?.default ?? placeholder(name);
  }
  const found = findPackage(specifier);
  if (found) return found;
  throw notFound(
    specifier,
    `A program is one file, and may import Node's modules, ${OFFERED_PACKAGES.join(', ')}`,
  );
}

export function notAFunction(value: unknown): TypeError {
  return wrongType('callback', 'of type function', value);
}

export { isBuiltin };
