// The members of `process` that few programs use.
import { host } from '../core/bridge.ts';
import { nextTick } from '../core/event-loop.ts';
import { errorOutput } from '../core/output.ts';
import { NODE_PATH, PROGRAM_FOLDER, process, processState } from '../core/process.ts';
import { require } from '../core/require.ts';
import { loadLazy, loadScript } from '../core/scripts.ts';
import { unsupported } from '../lib/errors.ts';

const NODE_VERSION = '24.0.0';
const NANOSECONDS = 1e9;
const EMITTER_METHODS = [
  ...['on', 'once', 'off', 'emit', 'addListener', 'prependListener', 'prependOnceListener'],
  ...['removeListener', 'removeAllListeners', 'listeners', 'listenerCount', 'setMaxListeners'],
];

function elapsedNanoseconds(): number {
  return Math.round(host.now() * 1e6);
}

function hrtime(since: [number, number] = [0, 0]): [number, number] {
  const elapsed = elapsedNanoseconds() - since[0] * NANOSECONDS - since[1];
  return [Math.floor(elapsed / NANOSECONDS), elapsed % NANOSECONDS];
}
hrtime.bigint = () => BigInt(elapsedNanoseconds());

/** The runner's own memory is not the program's, so the heap stands in for the resident size. */
function memoryUsage() {
  const { heapTotal, heapUsed, external } = host.usage();
  return { rss: heapTotal + external, heapTotal, heapUsed, external, arrayBuffers: external };
}
memoryUsage.rss = () => memoryUsage().rss;

function cpuUsage(since = { user: 0, system: 0 }) {
  return { user: Math.round(host.usage().cpuMs * 1000) - since.user, system: 0 };
}

function forwardToEmitter(method: string) {
  return (...args: unknown[]) => {
    processState.events ??= new (loadScript<typeof import('../modules/events.ts')>(
      'modules/events',
    ).EventEmitter)();
    const { events } = processState;
    const result = Reflect.apply(Reflect.get(events, method), events, args);
    return result === events ? process : result;
  };
}

export const details = {
  ...Object.fromEntries(EMITTER_METHODS.map((method) => [method, forwardToEmitter(method)])),
  title: 'node',
  version: `v${NODE_VERSION}`,
  arch: 'x64',
  pid: 2,
  ppid: 1,
  argv0: 'node',
  execArgv: [],
  execPath: NODE_PATH,
  cwd: () => PROGRAM_FOLDER,
  hrtime,
  uptime: () => host.now() / 1000,
  memoryUsage,
  cpuUsage,
  resourceUsage: () => ({
    userCPUTime: cpuUsage().user,
    systemCPUTime: 0,
    maxRSS: Math.round(memoryUsage.rss() / 1024),
  }),
  versions: { node: NODE_VERSION, v8: '13.6' },
  release: { name: 'node' },
  emitWarning(warning: string | Error) {
    const text = typeof warning === 'string' ? `Warning: ${warning}` : `${warning}`;
    nextTick(() => errorOutput.writeText(`${text}\n`));
  },
  openStdin: () => loadLazy('input-stream').stdin.resume(),
  getBuiltinModule: (name: string) => (loadLazy('missing').isBuiltin(name) ? require(name) : undefined),
  // It goes with `process.send`: there is no parent to part from.
  disconnect() {},
  abort: () => process.exit(134),
  chdir: unsupported('process.chdir'),
  kill: unsupported('process.kill'),
  binding: unsupported('process.binding'),
};
