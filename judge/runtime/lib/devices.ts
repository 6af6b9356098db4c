// The files that every program has: the three standard streams and /dev/null.
import { errorOutput, type Output, standardOutput } from '../core/output.ts';
import { withCode } from './errors.ts';

export const STDIN = 0;
const NULL_DEVICE = 3;
/** `open` adds this to a device's number, because programs take a descriptor of 0 for a failure. */
export const OPENED = 16;

const DEVICES: Record<string, number | null> = {
  __proto__: null,
  '/dev/stdin': 0,
  '/dev/fd/0': 0,
  '/proc/self/fd/0': 0,
  '/dev/stdout': 1,
  '/dev/fd/1': 1,
  '/proc/self/fd/1': 1,
  '/dev/stderr': 2,
  '/dev/fd/2': 2,
  '/proc/self/fd/2': 2,
  '/dev/null': NULL_DEVICE,
};

export function noSuchFile(path: unknown, syscall: string): Error {
  const advice = 'This judge has no files: read standard input and print to standard output';
  const error = new Error(`ENOENT: no such file or directory, ${syscall} '${String(path)}'. ${advice}`);
  return Object.assign(withCode(error, 'ENOENT'), { errno: -2, syscall, path });
}

function badDescriptor(syscall: string): Error {
  const error = new Error(`EBADF: bad file descriptor, ${syscall}`);
  return Object.assign(withCode(error, 'EBADF'), { errno: -9, syscall });
}

export function findDevice(path: unknown): number | undefined {
  const name = String(path);
  if (name in DEVICES) return DEVICES[name] as number;
  // Programs spell these paths in many ways, such as `../../dev/stdin` or `file:///dev/stdin`.
  return DEVICES[name.replace(/^(file:|\.{0,2}\/)*\/?/, '/')] ?? undefined;
}

/** The device that a path, a descriptor or a file handle stands for. */
export function toDevice(file: unknown, syscall: string): number {
  const descriptor = typeof file === 'object' && file !== null && 'fd' in file ? file.fd : file;
  if (typeof descriptor === 'number') {
    const device = descriptor >= OPENED ? descriptor - OPENED : descriptor;
    if (device >= STDIN && device <= NULL_DEVICE) return device;
    throw badDescriptor(syscall);
  }
  const device = findDevice(file);
  if (device === undefined)
    throw noSuchFile(file, syscall === 'stat' || syscall === 'access' ? syscall : 'open');
  return device;
}

/** True for standard input, and false for /dev/null, which is empty. */
export function hasInput(file: unknown): boolean {
  const device = file === STDIN ? STDIN : toDevice(file, 'read');
  if (device !== STDIN && device !== NULL_DEVICE) throw badDescriptor('read');
  return device === STDIN;
}

/** Undefined for /dev/null. */
export function toOutput(file: unknown): Output | undefined {
  const device = toDevice(file, 'write');
  if (device === STDIN) throw badDescriptor('write');
  if (device === NULL_DEVICE) return undefined;
  return device === 1 ? standardOutput : errorOutput;
}

export type FileOptions = string | { encoding?: string | null; flag?: string } | null | undefined;

export function encodingOf(options: FileOptions): string | undefined {
  const encoding = typeof options === 'string' ? options : options?.encoding;
  return encoding && encoding !== 'buffer' ? encoding : undefined;
}
