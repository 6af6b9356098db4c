import { fork } from 'node:child_process';
import { once } from 'node:events';
import { extname } from 'node:path';
import type { Chores } from './upkeep-process.ts';

/** It lies beside this code both in the source and in the bundle. */
const ENTRY = new URL(`upkeep-process${extname(import.meta.filename)}`, import.meta.url);

type Outcome<Name extends keyof Chores> = Awaited<ReturnType<Chores[Name]>>;

/** In a process of its own: reading a whole database would hold every request up. */
export async function doChore<Name extends keyof Chores>(
  name: Name,
  values: Parameters<Chores[Name]>,
  signal: AbortSignal,
): Promise<Outcome<Name>> {
  signal.throwIfAborted();
  const child = fork(ENTRY, {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  let reply: { result?: Outcome<Name>; failure?: string } = { failure: 'its process ended too soon' };
  const stop = () => child.kill('SIGKILL');
  child.once('message', (message: typeof reply) => {
    reply = message;
    stop();
  });
  signal.addEventListener('abort', stop);
  // A process that has died already is reported by its exit.
  child.send([name, ...values], () => {});
  await once(child, 'exit').finally(() => signal.removeEventListener('abort', stop));
  if (reply.failure !== undefined) throw new Error(reply.failure);
  return reply.result as Outcome<Name>;
}
