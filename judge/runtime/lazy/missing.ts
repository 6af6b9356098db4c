// What `require` gives for a name that is not the name of a script.
import { running } from '../core/program.ts';
import { findScript, loadScript } from '../core/scripts.ts';
import { isBuiltin } from '../lib/builtin-names.ts';
import { unsupported, withCode, wrongType } from '../lib/errors.ts';

const LIBRARY = /^powjudge\/(engine|kit|probe)$/;
const TSTL = /^tstl($|\/)/;
const PRIORITY_QUEUE = /^@datastructures-js\/priority-queue($|\/)/;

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
  if (PRIORITY_QUEUE.test(specifier)) return loadScript('packages/priority-queue').default;
  if (TSTL.test(specifier)) {
    const found = loadScript<typeof import('../packages/tstl.ts')>('packages/tstl').findPart(specifier);
    if (found) return found;
  }
  const offered = "Node's modules, tstl and @datastructures-js/priority-queue";
  throw notFound(specifier, `A program is one file, and may import ${offered}`);
}

export function notAFunction(value: unknown): TypeError {
  return wrongType('callback', 'of type function', value);
}

export { isBuiltin };
