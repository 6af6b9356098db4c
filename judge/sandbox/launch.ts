import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { SANDBOX_FOLDER } from '../paths.ts';
import { createKernelMeter, createSamplingMeter, type Meter } from './meter.ts';
import { availableStackKb, withUlimits } from './shell-limits.ts';

const WANTED_STACK_KB = 1024 * 1024;
const NOBODY = '65534';

export interface LaunchOptions {
  /** The path of bubblewrap, or undefined to go without it. It needs the kernel's meter. */
  bubblewrap: string | undefined;
  meter: 'kernel' | 'sampling';
}

export interface Launched {
  child: ChildProcess;
  meter: Promise<Meter>;
}

export function findBubblewrap(): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/bin'];
  return folders.map((folder) => join(folder, 'bwrap')).find((path) => existsSync(path));
}

function findAddon(): string {
  const entry = createRequire(import.meta.url).resolve('isolated-vm');
  return createRequire(entry)('node-gyp-build').path(dirname(entry));
}

/** The libraries that this Node has loaded are the ones that a runner needs. */
function sharedLibraries(): string[] {
  Object.assign(process.report, { excludeNetwork: true });
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  return sharedObjects.filter((path) => path.startsWith('/') && !path.endsWith('.node'));
}

function nodeCommand(
  paths: { node: string; folder: string; addon: string },
  stackKb: number,
  watchdog: boolean,
) {
  return [
    paths.node,
    '--no-node-snapshot',
    '--no-warnings',
    // The margin is for native frames, which V8 does not count.
    `--stack-size=${Math.floor(stackKb * 0.9)}`,
    '--permission',
    '--allow-addons',
    `--allow-fs-read=${paths.folder}`,
    ...(watchdog ? ['--allow-worker'] : []),
    join(paths.folder, 'runner.cjs'),
    paths.addon,
    ...(watchdog ? ['--watchdog'] : []),
  ];
}

/** A runner in here sees Node, its libraries and its own code. It has no network and can write nowhere. */
function jailedCommand(bubblewrap: string, stackKb: number): string[] {
  const inside = { node: '/jail/node', folder: '/jail/sandbox', addon: '/jail/isolated-vm.node' };
  const libraries = sharedLibraries();
  return [
    bubblewrap,
    ...['--unshare-all', '--unshare-user', '--uid', NOBODY, '--gid', NOBODY, '--cap-drop', 'ALL'],
    ...['--die-with-parent', '--new-session', '--as-pid-1', '--info-fd', '3'],
    ...['--ro-bind', process.execPath, inside.node],
    ...['--ro-bind', SANDBOX_FOLDER, inside.folder],
    ...['--ro-bind', findAddon(), inside.addon],
    ...libraries.flatMap((path) => ['--ro-bind', path, path]),
    ...['--ro-bind-try', '/etc/ld.so.cache', '/etc/ld.so.cache'],
    // glibc reads the size of the main thread's stack from /proc.
    ...['--proc', '/proc', '--remount-ro', '/proc', '--remount-ro', '/', '--chdir', '/'],
    ...nodeCommand(inside, stackKb, false),
  ];
}

async function createMeter(child: ChildProcess, options: LaunchOptions): Promise<Meter> {
  const reports = child.stdio[3] as Readable;
  if (options.meter === 'sampling') return createSamplingMeter(reports);
  if (options.bubblewrap) return createKernelMeter(JSON.parse(await text(reports))['child-pid']);
  reports.resume();
  return createKernelMeter(child.pid as number);
}

/** Works out once how runners are started on this host, and returns the function that starts one. */
export function createLauncher(options: LaunchOptions): () => Launched {
  const stackKb = availableStackKb(WANTED_STACK_KB);
  const command = options.bubblewrap
    ? jailedCommand(options.bubblewrap, stackKb)
    : nodeCommand({ node: process.execPath, folder: SANDBOX_FOLDER, addon: findAddon() }, stackKb, true);
  const [file, ...args] = withUlimits([`-s ${stackKb}`, '-c 0'], command);
  return () => {
    // Its own process group keeps a terminal's Ctrl-C from looking like a crash.
    const detached = process.platform !== 'win32';
    const child = spawn(file, args, { env: {}, cwd: '/', detached, stdio: ['pipe', 'pipe', 'pipe', 'pipe'] });
    return { child, meter: createMeter(child, options) };
  };
}
