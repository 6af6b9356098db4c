import { queueInputOutput } from '../../core/event-loop.ts';
import { loadBuffer, loadLazy, loadScript } from '../../core/scripts.ts';
import { members, openSync, operations, readSync, writeSync } from '../../lazy/fs.ts';

/** These take a descriptor, so they belong to a file handle alone. */
const HANDLE_ONLY = ['read', 'write', 'writev', 'close', 'fsync', 'fdatasync', 'fstat'];
const DEFAULT_READ_SIZE = 16 * 1024;

function later<Result>(operation: () => Result): Promise<Result> {
  return new Promise<void>((resolve) => queueInputOutput(resolve)).then(operation);
}

function run(name: string, ...args: unknown[]): Promise<unknown> {
  return later(() => operations[name]?.(...(args as never[])));
}

function createHandle(fd: number) {
  const createReadStream = (options?: never) => loadLazy('fs-streams').createReadStream(fd, options);
  return {
    fd,
    read(target?: ArrayBufferView | { buffer?: ArrayBufferView }, offset?: number, length?: number) {
      const isView = ArrayBuffer.isView(target);
      const buffer = isView ? target : (target?.buffer ?? loadBuffer().Buffer.alloc(DEFAULT_READ_SIZE));
      return later(() => ({
        bytesRead: readSync(fd, buffer, isView ? offset : (target as object), length),
        buffer,
      }));
    },
    write: (buffer: unknown, offset?: number, length?: number) =>
      later(() => ({ bytesWritten: writeSync(fd, buffer, offset, length), buffer })),
    readFile: (options?: unknown) => run('readFile', fd, options),
    writeFile: (data: unknown, options?: unknown) => run('writeFile', fd, data, options),
    appendFile: (data: unknown, options?: unknown) => run('writeFile', fd, data, options),
    stat: () => run('stat', fd),
    close: () => run('close', fd),
    [Symbol.asyncDispose]: () => run('close', fd),
    createReadStream,
    createWriteStream: (options?: never) => loadLazy('fs-streams').createWriteStream(fd, options),
    readLines: () =>
      loadScript<typeof import('../readline.ts')>('modules/readline').createInterface(createReadStream()),
  };
}

const promises: Record<string, unknown> = { constants: members.constants };
for (const name of Object.keys(operations).filter((each) => !HANDLE_ONLY.includes(each))) {
  promises[name] = (...args: unknown[]) => run(name, ...args);
}
promises.open = (path: unknown) => later(() => createHandle(openSync(path)));

export default promises;
