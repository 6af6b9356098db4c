/** The only files are standard input (0, `/dev/stdin`), output (1, `/dev/stdout`) and error output. */
declare module 'fs' {
  type PathLike = string | Buffer | URL;
  type PathOrFileDescriptor = PathLike | number;
  type AsText = BufferEncoding | { encoding: BufferEncoding; flag?: string };
  type AsBytes = { encoding?: null; flag?: string } | null;
  type WriteFileOptions = AsText | AsBytes;
  type Callback<Results extends unknown[] = []> = (
    error: NodeJS.ErrnoException | null,
    ...results: Results
  ) => void;
  type Position = number | bigint | null;

  interface StreamOptions {
    fd?: number;
    encoding?: BufferEncoding;
    flags?: string;
    highWaterMark?: number;
    autoClose?: boolean;
  }

  interface Stats {
    size: number;
    isFile(): boolean;
    isFIFO(): boolean;
    isDirectory(): boolean;
  }

  interface ReadStream extends NodeJS.ReadableStream {
    close(): void;
  }

  interface WriteStream extends NodeJS.WritableStream {
    close(callback?: () => void): void;
  }

  function readFileSync(file: PathOrFileDescriptor, options?: AsBytes): Buffer<ArrayBuffer>;
  function readFileSync(file: PathOrFileDescriptor, options: AsText): string;
  function readFile(file: PathOrFileDescriptor, callback: Callback<[data: Buffer]>): void;
  function readFile(file: PathOrFileDescriptor, options: AsText, callback: Callback<[data: string]>): void;
  function readSync(
    fd: number,
    target: ArrayBufferView,
    offset: number,
    length: number,
    position?: Position,
  ): number;
  function readSync(
    fd: number,
    target: ArrayBufferView,
    span?: { offset?: number; length?: number; position?: Position },
  ): number;
  function read<View extends ArrayBufferView>(
    fd: number,
    target: View,
    offset: number,
    length: number,
    position: Position,
    callback: Callback<[count: number, target: View]>,
  ): void;
  function writeSync(fd: number, text: string, position?: Position, encoding?: BufferEncoding): number;
  function writeSync(
    fd: number,
    bytes: ArrayBufferView,
    offset?: number | null,
    length?: number | null,
    position?: Position,
  ): number;
  function writevSync(fd: number, list: readonly ArrayBufferView[]): number;
  function write(fd: number, data: string | ArrayBufferView, callback: Callback<[count: number]>): void;
  function writeFileSync(
    file: PathOrFileDescriptor,
    data: string | ArrayBufferView,
    options?: WriteFileOptions,
  ): void;
  function writeFile(file: PathOrFileDescriptor, data: string | ArrayBufferView, callback: Callback): void;
  function writeFile(
    file: PathOrFileDescriptor,
    data: string | ArrayBufferView,
    options: WriteFileOptions,
    callback: Callback,
  ): void;
  const appendFileSync: typeof writeFileSync;
  const appendFile: typeof writeFile;
  function openSync(path: PathLike, flags?: string | number, mode?: number): number;
  function closeSync(fd: number): void;
  function fsyncSync(fd: number): void;
  function existsSync(path: PathLike): boolean;
  function accessSync(path: PathLike, mode?: number): void;
  function statSync(path: PathLike): Stats;
  function fstatSync(fd: number): Stats;
  function createReadStream(path: PathLike | null, options?: BufferEncoding | StreamOptions): ReadStream;
  function createWriteStream(path: PathLike | null, options?: BufferEncoding | StreamOptions): WriteStream;
  const constants: Record<'F_OK' | 'R_OK' | 'W_OK' | 'O_RDONLY' | 'O_WRONLY', number>;
  const promises: typeof import('fs/promises');
}

declare module 'fs/promises' {
  import type { AsBytes, AsText, PathLike, Position, ReadStream, WriteFileOptions } from 'node:fs';

  interface FileHandle extends AsyncDisposable {
    fd: number;
    read<View extends ArrayBufferView>(
      target: View,
      offset?: number,
      length?: number,
      position?: Position,
    ): Promise<{ bytesRead: number; buffer: View }>;
    readFile(options?: AsBytes): Promise<Buffer>;
    readFile(options: AsText): Promise<string>;
    readLines(): import('readline').Interface;
    createReadStream(): ReadStream;
    write(data: string | ArrayBufferView): Promise<{ bytesWritten: number }>;
    close(): Promise<void>;
  }

  function readFile(file: PathLike | FileHandle, options?: AsBytes): Promise<Buffer>;
  function readFile(file: PathLike | FileHandle, options: AsText): Promise<string>;
  function writeFile(
    file: PathLike | FileHandle,
    data: string | ArrayBufferView,
    options?: WriteFileOptions,
  ): Promise<void>;
  const appendFile: typeof writeFile;
  function open(path: PathLike, flags?: string | number): Promise<FileHandle>;
}
