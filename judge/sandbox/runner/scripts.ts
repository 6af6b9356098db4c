import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type IsolatedVM from 'isolated-vm';

interface RuntimeScript {
  source: string;
  cachedData?: IsolatedVM.ExternalCopy<ArrayBuffer> | undefined;
}

const folder = join(__dirname, 'runtime');
const available = new Set(readdirSync(folder));
const loaded = new Map<string, RuntimeScript>();

/** Compiles one of the runtime's scripts. Its bytecode is kept, so later isolates skip the parser. */
export function compileRuntimeScript(isolate: IsolatedVM.Isolate, name: string): IsolatedVM.Script {
  const file = `${name}.js`;
  if (!available.has(file)) throw new Error(`The runtime has no script named ${name}.`);
  const known = loaded.get(name) ?? { source: readFileSync(join(folder, file), 'utf8') };
  loaded.set(name, known);
  const caching = known.cachedData ? { cachedData: known.cachedData } : { produceCachedData: true };
  const script = isolate.compileScriptSync(known.source, { filename: `node:${name}`, ...caching });
  known.cachedData ??= (script as IsolatedVM.CachedDataResult).cachedData;
  return script;
}
