import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type IsolatedVM from 'isolated-vm';

interface RuntimeScript {
  source: string;
  cachedData: IsolatedVM.ExternalCopy<ArrayBuffer> | undefined;
}

/** Of a larger script a program uses too little to repay loading the bytecode of every function. */
const MAX_EAGER_CHARACTERS = 40_000;

const folder = join(__dirname, 'runtime');
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
const available = new Set(files.map((file) => file.replaceAll(sep, '/')));
const prepared = new Map<string, RuntimeScript>();

/**
 * V8 caches only the functions that it has compiled, and it compiles them on their first call. So the script
 * is first compiled with that turned off. Compiling it again finds the result in the isolate, and caches it
 * under the flags that later isolates have.
 */
function compileEveryFunction(isolate: IsolatedVM.Isolate, source: string, filename: string): void {
  setFlagsFromString('--no-lazy');
  try {
    isolate.compileScriptSync(source, { filename });
  } finally {
    setFlagsFromString('--lazy');
  }
}

/** Compiles one of the runtime's scripts, if it exists. Its bytecode is kept, so later isolates skip the parser. */
export function compileRuntimeScript(
  isolate: IsolatedVM.Isolate,
  name: string,
): IsolatedVM.Script | undefined {
  const filename = `node:${name}`;
  const known = prepared.get(name);
  if (known?.cachedData)
    return isolate.compileScriptSync(known.source, { filename, cachedData: known.cachedData });
  if (!available.has(`${name}.js`)) return undefined;
  const source = readFileSync(join(folder, `${name}.js`), 'utf8');
  if (source.length <= MAX_EAGER_CHARACTERS) compileEveryFunction(isolate, source, filename);
  const script = isolate.compileScriptSync(source, { filename, produceCachedData: true });
  prepared.set(name, { source, cachedData: (script as IsolatedVM.CachedDataResult).cachedData });
  return script;
}
