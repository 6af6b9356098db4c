type BufferEncoding =
  | 'utf8'
  | 'utf-8'
  | 'ascii'
  | 'latin1'
  | 'binary'
  | 'utf16le'
  | 'utf-16le'
  | 'ucs2'
  | 'ucs-2'
  | 'base64'
  | 'base64url'
  | 'hex';

declare namespace NodeJS {
  type Ordered<Name extends string> = `${Name}${'LE' | 'BE'}`;
  type Integer = 'Int' | 'UInt' | 'Uint';
  type NumberType = `${Integer}8` | Ordered<`${Integer}${16 | 32}` | 'Float' | 'Double'>;
  type BigIntType = Ordered<`Big${Integer}64`>;

  type NumberMethods = Record<`read${NumberType}`, (offset?: number) => number> &
    Record<`write${NumberType}`, (value: number, offset?: number) => number> &
    Record<`read${BigIntType}`, (offset?: number) => bigint> &
    Record<`write${BigIntType}`, (value: bigint, offset?: number) => number> &
    Record<`read${Ordered<Integer>}`, (offset: number, size: number) => number> &
    Record<`write${Ordered<Integer>}`, (value: number, offset: number, size: number) => number>;
}

interface Buffer<Memory extends ArrayBufferLike = ArrayBufferLike>
  extends Uint8Array<Memory>,
    NodeJS.NumberMethods {
  toString(encoding?: BufferEncoding, start?: number, end?: number): string;
  toJSON(): { type: 'Buffer'; data: number[] };
  /** Shares its memory with this Buffer, as `subarray` does. */
  slice(start?: number, end?: number): Buffer<ArrayBuffer>;
  subarray(start?: number, end?: number): Buffer<Memory>;
  write(text: string, encoding?: BufferEncoding): number;
  write(text: string, offset: number, encoding?: BufferEncoding): number;
  write(text: string, offset: number, length: number, encoding?: BufferEncoding): number;
  fill(value: string | number | Uint8Array, start?: number, end?: number, encoding?: BufferEncoding): this;
  copy(target: Uint8Array, targetStart?: number, start?: number, end?: number): number;
  equals(other: Uint8Array): boolean;
  compare(
    other: Uint8Array,
    otherStart?: number,
    otherEnd?: number,
    start?: number,
    end?: number,
  ): -1 | 0 | 1;
  indexOf(value: string | number | Uint8Array, from?: number, encoding?: BufferEncoding): number;
  lastIndexOf(value: string | number | Uint8Array, from?: number, encoding?: BufferEncoding): number;
  includes(value: string | number | Uint8Array, from?: number, encoding?: BufferEncoding): boolean;
  swap16(): this;
  swap32(): this;
  swap64(): this;
}

interface BufferConstructor {
  new (source: string | number | ArrayLike<number>, encoding?: BufferEncoding): Buffer<ArrayBuffer>;
  readonly prototype: Buffer;
  from(text: string, encoding?: BufferEncoding): Buffer<ArrayBuffer>;
  from(source: string | ArrayLike<number>): Buffer<ArrayBuffer>;
  from<Memory extends ArrayBufferLike>(memory: Memory, offset?: number, length?: number): Buffer<Memory>;
  of(...bytes: number[]): Buffer<ArrayBuffer>;
  alloc(size: number, fill?: string | number | Uint8Array, encoding?: BufferEncoding): Buffer<ArrayBuffer>;
  allocUnsafe(size: number): Buffer<ArrayBuffer>;
  allocUnsafeSlow(size: number): Buffer<ArrayBuffer>;
  concat(list: readonly Uint8Array[], totalLength?: number): Buffer<ArrayBuffer>;
  byteLength(data: string | ArrayBufferView | ArrayBufferLike, encoding?: BufferEncoding): number;
  compare(left: Uint8Array, right: Uint8Array): -1 | 0 | 1;
  isBuffer(value: unknown): value is Buffer;
  isEncoding(name: string): name is BufferEncoding;
}

declare var Buffer: BufferConstructor;

declare module 'buffer' {
  const constants: { MAX_LENGTH: number; MAX_STRING_LENGTH: number };
  const kMaxLength: number;
  type Buffer<Memory extends ArrayBufferLike = ArrayBufferLike> = globalThis.Buffer<Memory>;
  const Buffer: typeof globalThis.Buffer;
  const atob: typeof globalThis.atob;
  const btoa: typeof globalThis.btoa;
}

declare module 'string_decoder' {
  class StringDecoder {
    constructor(encoding?: BufferEncoding);
    write(bytes: string | ArrayBufferView): string;
    end(bytes?: string | ArrayBufferView): string;
  }
}
