// The methods of a Buffer.
import { decode, encode, toEncoding, writeUtf8 } from './encodings.ts';
import { outOfRange, wrongType } from './errors.ts';

type Needle = string | number | Uint8Array;

export const INSPECT_MAX_BYTES = 50;

const { fill, indexOf, lastIndexOf, subarray, set } = Uint8Array.prototype;

/** A plain view, which is quicker to make than a Buffer. */
function view(bytes: Uint8Array, start = 0, end = bytes.length): Uint8Array {
  const from = Math.min(start, bytes.length);
  return new Uint8Array(
    bytes.buffer,
    bytes.byteOffset + from,
    Math.max(0, Math.min(end, bytes.length) - from),
  );
}

export function checkBytes(name: string, value: unknown): void {
  if (!(value instanceof Uint8Array)) throw wrongType(name, 'an instance of Buffer or Uint8Array', value);
}

export function compareBytes(left: Uint8Array, right: Uint8Array): number {
  checkBytes('buf1', left);
  checkBytes('buf2', right);
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left[index] !== right[index]) return Math.sign((left[index] as number) - (right[index] as number));
  }
  return Math.sign(left.length - right.length);
}

function matchesAt(bytes: Uint8Array, pattern: Uint8Array, start: number): boolean {
  let matched = 0;
  while (matched < pattern.length && bytes[start + matched] === pattern[matched]) matched++;
  return matched === pattern.length;
}

function search(bytes: Uint8Array, step: 1 | -1, needle: Needle, from: unknown, encoding: unknown): number {
  if (typeof from === 'string') return search(bytes, step, needle, undefined, from);
  const given = Number.isNaN(Number(from)) ? (step > 0 ? 0 : bytes.length) : Math.trunc(Number(from));
  if (typeof needle === 'number') return (step > 0 ? indexOf : lastIndexOf).call(bytes, needle & 0xff, given);
  const pattern = typeof needle === 'string' ? encode(needle, toEncoding(encoding)) : needle;
  checkBytes('value', pattern);
  const offset = given < 0 ? given + bytes.length : given;
  if (pattern.length === 0) return Math.min(Math.max(offset, 0), bytes.length);
  const last = bytes.length - pattern.length;
  const first = step > 0 ? Math.max(offset, 0) : Math.min(offset, last);
  for (let start = first; start >= 0 && start <= last; start += step) {
    if (matchesAt(bytes, pattern, start)) return start;
  }
  return -1;
}

function swapGroups(bytes: Bytes, size: number): Bytes {
  if (bytes.length % size !== 0) throw new RangeError(`Buffer size must be a multiple of ${size * 8}-bits`);
  for (let start = 0; start < bytes.length; start += size) view(bytes, start, start + size).reverse();
  return bytes;
}

function clamp(index: unknown, length: number): number {
  return Math.min(Math.max(Math.trunc(Number(index)) || 0, 0), length);
}

export class Bytes extends Uint8Array {
  override toString(encoding?: unknown, start?: number, end?: number): string {
    const stop = end === undefined ? this.length : clamp(end, this.length);
    return decode(this, toEncoding(encoding), clamp(start, this.length), stop);
  }

  toJSON() {
    return { type: 'Buffer', data: Array.from(this) };
  }

  /** Unlike a typed array's, a Buffer's slice shares its memory. */
  override slice(start?: number, end?: number): Bytes {
    return subarray.call(this, start, end) as Bytes;
  }

  write(text: string, offset?: number | string, length?: number | string, encoding?: string): number {
    if (typeof text !== 'string') throw wrongType('string', 'a string', text);
    if (typeof offset === 'string') return this.write(text, 0, undefined, offset);
    if (typeof length === 'string') return this.write(text, offset, undefined, length);
    const start = offset ?? 0;
    if (!(start >= 0 && start <= this.length)) throw outOfRange('offset', `>= 0 && <= ${this.length}`, start);
    const room = Math.min(length ?? Infinity, this.length - start);
    const kind = toEncoding(encoding);
    if (kind === 'utf8') return writeUtf8(text, this, start, start + room).written;
    const bytes = encode(text, kind);
    const count = Math.min(bytes.length, kind === 'utf16le' ? room - (room % 2) : room);
    for (let index = 0; index < count; index++) this[start + index] = bytes[index] as number;
    return count;
  }

  override fill(value: unknown, start?: number | string, end?: number | string, encoding?: string): this {
    if (typeof start === 'string') return this.fill(value, 0, undefined, start);
    if (typeof end === 'string') return this.fill(value, start, undefined, end);
    const pattern = typeof value === 'string' ? encode(value, toEncoding(encoding)) : value;
    if (!(pattern instanceof Uint8Array)) fill.call(this, Number(value), start, end);
    else if (pattern.length <= 1) fill.call(this, pattern[0] ?? 0, start, end);
    else {
      const target = view(this, start, end);
      for (let index = 0; index < target.length; index++)
        target[index] = pattern[index % pattern.length] as number;
    }
    return this;
  }

  copy(target: Uint8Array, targetStart = 0, start = 0, end = this.length): number {
    const room = Math.max(0, target.length - targetStart);
    const source = view(this, start, Math.min(end, start + room));
    if (source.length > 0) set.call(target, source, targetStart);
    return source.length;
  }

  equals(other: Uint8Array): boolean {
    return compareBytes(this, other) === 0;
  }

  compare(other: Uint8Array, otherStart?: number, otherEnd?: number, start?: number, end?: number): number {
    checkBytes('target', other);
    if (otherStart === undefined && start === undefined) return compareBytes(this, other);
    return compareBytes(view(this, start, end), view(other, otherStart, otherEnd));
  }

  override indexOf(needle: Needle, from?: unknown, encoding?: unknown): number {
    return search(this, 1, needle, from, encoding);
  }

  override lastIndexOf(needle: Needle, from?: unknown, encoding?: unknown): number {
    return search(this, -1, needle, from, encoding);
  }

  override includes(needle: Needle, from?: unknown, encoding?: unknown): boolean {
    return search(this, 1, needle, from, encoding) >= 0;
  }

  swap16(): Bytes {
    return swapGroups(this, 2);
  }

  swap32(): Bytes {
    return swapGroups(this, 4);
  }

  swap64(): Bytes {
    return swapGroups(this, 8);
  }

  // Node does not document these, but fast readers and writers use them.
  utf8Slice(start?: number, end?: number): string {
    return this.toString('utf8', start, end);
  }

  latin1Slice(start?: number, end?: number): string {
    return this.toString('latin1', start, end);
  }

  asciiSlice(start?: number, end?: number): string {
    return this.toString('ascii', start, end);
  }

  utf8Write(text: string, offset?: number, length?: number): number {
    return this.write(text, offset, length, 'utf8');
  }

  latin1Write(text: string, offset?: number, length?: number): number {
    return this.write(text, offset, length, 'latin1');
  }

  asciiWrite(text: string, offset?: number, length?: number): number {
    return this.write(text, offset, length, 'ascii');
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const shown = this.toString('hex', 0, INSPECT_MAX_BYTES).replace(/(..)(?!$)/g, '$1 ');
    const hidden = this.length - INSPECT_MAX_BYTES;
    return `<Buffer ${shown}${hidden > 0 ? ` ... ${hidden} more byte${hidden > 1 ? 's' : ''}` : ''}>`;
  }
}
