import { defineHidden } from '../core/lazy-property.ts';
import { loadLazy } from '../core/scripts.ts';
import { Bytes, checkBytes, compareBytes, INSPECT_MAX_BYTES } from '../lib/bytes.ts';
import { decode, encode, findEncoding, toEncoding, utf8Length } from '../lib/encodings.ts';
import { namedError, outOfRange, unsupported, wrongType } from '../lib/errors.ts';

const MAX_LENGTH = Number.MAX_SAFE_INTEGER;
const MAX_STRING_LENGTH = 2 ** 29 - 24;
const ORDERED_TYPES = ['Int', 'Int16', 'Int32', 'BigInt64', 'Float', 'Double'];
const UNSIGNED_TYPES = ['UInt', 'UInt16', 'UInt32', 'BigUInt64', 'Uint', 'Uint16', 'Uint32', 'BigUint64'];

/** A Buffer over the same memory. */
export function toBuffer(bytes: Uint8Array): Bytes {
  return new Bytes(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length);
}

function alloc(size: number, filler?: unknown, encoding?: string): Bytes {
  if (typeof size !== 'number') throw wrongType('size', 'of type number', size);
  if (!(size >= 0 && size <= MAX_LENGTH)) throw outOfRange('size', `>= 0 && <= ${MAX_LENGTH}`, size);
  const bytes = new Bytes(size);
  return filler === undefined || filler === 0 ? bytes : bytes.fill(filler, 0, size, encoding);
}

function from(source: unknown, encodingOrOffset?: unknown, length?: number): Bytes {
  if (typeof source === 'string') {
    return toBuffer(encode(source, toEncoding(typeof encodingOrOffset === 'string' && encodingOrOffset)));
  }
  if (source instanceof ArrayBuffer || source instanceof SharedArrayBuffer) {
    return new Bytes(source as ArrayBuffer, encodingOrOffset as number, length);
  }
  if (typeof source === 'object' && source !== null) {
    const primitive: unknown = source.valueOf?.();
    if (typeof primitive === 'string') return from(primitive, encodingOrOffset);
    if ('length' in source) return new Bytes(source as ArrayLike<number>);
    if ('data' in source && Array.isArray(source.data)) return new Bytes(source.data);
  }
  throw wrongType('first', 'of type string or an instance of Buffer, ArrayBuffer, or Array', source);
}

function concat(list: Uint8Array[], totalLength?: number): Bytes {
  if (!Array.isArray(list)) throw wrongType('list', 'an instance of Array', list);
  let sum = 0;
  for (const bytes of list) {
    checkBytes('list', bytes);
    sum += bytes.length;
  }
  const whole = alloc(totalLength ?? sum);
  let filled = 0;
  for (const bytes of list) filled += Bytes.prototype.copy.call(bytes, whole, filled);
  return whole;
}

function byteLength(source: unknown, encoding?: unknown): number {
  if (typeof source === 'string') {
    const kind = findEncoding(encoding) ?? 'utf8';
    return kind === 'utf8' ? utf8Length(source) : encode(source, kind).length;
  }
  const size = (source as ArrayBufferView | undefined)?.byteLength;
  if (size === undefined) throw wrongType('string', 'of type string or an instance of Buffer', source);
  return size;
}

/** Old programs call it, with or without `new`. */
function construct(source: unknown, encodingOrOffset?: unknown, length?: number): Bytes {
  return typeof source === 'number' ? alloc(source) : from(source, encodingOrOffset, length);
}

/** Few programs use the methods for numbers, so each loads them all on its first call. */
function addNumberMethods(): void {
  const prototype = Bytes.prototype as unknown as Record<string, unknown>;
  const add = (name: string) => {
    prototype[name] = function (this: Bytes, ...args: never[]) {
      const { numberMethods } = loadLazy('buffer-numbers');
      Object.assign(prototype, numberMethods);
      return numberMethods[name]?.apply(this, args);
    };
  };
  for (const verb of ['read', 'write']) {
    for (const type of ['Int8', 'UInt8', 'Uint8']) add(`${verb}${type}`);
    for (const type of [...ORDERED_TYPES, ...UNSIGNED_TYPES]) {
      add(`${verb}${type}LE`);
      add(`${verb}${type}BE`);
    }
  }
}

export const Buffer = Object.assign(construct, {
  prototype: Bytes.prototype,
  poolSize: 8192,
  alloc,
  allocUnsafe: (size: number) => alloc(size),
  allocUnsafeSlow: (size: number) => alloc(size),
  from,
  of: (...values: number[]) => new Bytes(values),
  concat,
  byteLength,
  compare: compareBytes,
  isBuffer: (value: unknown) => value instanceof Bytes,
  isEncoding: (name: unknown) => typeof name === 'string' && findEncoding(name) !== undefined,
});
defineHidden(Buffer, 'name', 'Buffer');
defineHidden(Buffer, Symbol.species, Bytes);
defineHidden(Bytes.prototype, 'constructor', Buffer);
addNumberMethods();

export function btoa(value: unknown): string {
  const text = `${value}`;
  if (/[^\0-\xff]/.test(text)) throw namedError('InvalidCharacterError', 'Invalid character');
  return decode(encode(text, 'latin1'), 'base64');
}

export function atob(value: unknown): string {
  const packed = `${value}`.replace(/[\t\n\f\r ]/g, '');
  const digits = packed.length % 4 === 0 ? packed.replace(/==?$/, '') : packed;
  if (digits.length % 4 === 1 || /[^A-Za-z0-9+/]/.test(digits)) {
    throw namedError('InvalidCharacterError', 'Invalid character');
  }
  return decode(encode(digits, 'base64'), 'latin1');
}

export default {
  Buffer,
  atob,
  btoa,
  INSPECT_MAX_BYTES,
  kMaxLength: MAX_LENGTH,
  kStringMaxLength: MAX_STRING_LENGTH,
  constants: { MAX_LENGTH, MAX_STRING_LENGTH },
  Blob: unsupported('buffer.Blob'),
  transcode: unsupported('buffer.transcode'),
};
