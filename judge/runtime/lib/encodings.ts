// Text to bytes and back. Short ASCII is handled here, and the rest by the host's native code.
import { host } from '../core/bridge.ts';
import { charCodeAt } from '../core/intrinsics.ts';
import type { Encoding } from '../host.ts';
import { withCode } from './errors.ts';

const ALIASES: Record<string, Encoding | null> = {
  __proto__: null,
  utf8: 'utf8',
  'utf-8': 'utf8',
  utf16le: 'utf16le',
  'utf-16le': 'utf16le',
  ucs2: 'utf16le',
  'ucs-2': 'utf16le',
  latin1: 'latin1',
  binary: 'latin1',
  ascii: 'ascii',
  base64: 'base64',
  base64url: 'base64url',
  hex: 'hex',
};

/** Below this, decoding here is cheaper than a call to the host. */
const FEW_BYTES = 1024;
/** Bounds the copies that the host makes. It is a multiple of every encoding's group of bytes. */
const PIECE_SIZE = 96 * 1024;

export function findEncoding(name: unknown): Encoding | undefined {
  return ALIASES[name as string] ?? ALIASES[String(name).toLowerCase()] ?? undefined;
}

export function toEncoding(name: unknown): Encoding {
  const encoding = name ? findEncoding(name) : 'utf8';
  if (!encoding) throw withCode(new TypeError(`Unknown encoding: ${String(name)}`), 'ERR_UNKNOWN_ENCODING');
  return encoding;
}

export function isBytePerAscii(encoding: Encoding): boolean {
  return encoding === 'utf8' || encoding === 'latin1' || encoding === 'ascii';
}

export function isContinuationByte(byte: number | undefined): boolean {
  return ((byte ?? 0) & 0xc0) === 0x80;
}

function decodeShortAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  const codes = new Array<number>(end - start);
  for (let index = start; index < end; index++) {
    const code = bytes[index] as number;
    if (code > 0x7f) return undefined;
    codes[index - start] = code;
  }
  return Reflect.apply(String.fromCharCode, undefined, codes);
}

export function decode(bytes: Uint8Array, encoding: Encoding, start = 0, end = bytes.length): string {
  if (end <= start) return '';
  const ascii = end - start < FEW_BYTES && isBytePerAscii(encoding) && decodeShortAscii(bytes, start, end);
  if (ascii) return ascii;
  let text = '';
  for (let from = start; from < end; ) {
    let to = Math.min(end, from + PIECE_SIZE);
    const furthest = encoding === 'utf8' ? Math.min(end, to + 3) : to;
    while (to < furthest && isContinuationByte(bytes[to])) to++;
    const piece = new Uint8Array(new Uint8Array(bytes.buffer, bytes.byteOffset + from, to - from));
    text += host.decode(piece.buffer, encoding);
    // Frees the copy now. Left to the collector, it would count as the program's memory.
    piece.buffer.transfer(0);
    from = to;
  }
  return text;
}

function utf8Size(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

export function utf8Length(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length; index++) {
    if (charCodeAt(text, index) < 0x80) continue;
    const size = utf8Size(text.codePointAt(index) as number);
    length += size === 4 ? 2 : size - 1;
    if (size === 4) index++;
  }
  return length;
}

/** Writes as many whole characters as fit before `end`. */
export function writeUtf8(text: string, target: Uint8Array, start: number, end: number) {
  let read = 0;
  let position = start;
  while (read < text.length && position < end) {
    const unit = charCodeAt(text, read);
    if (unit < 0x80) {
      target[position++] = unit;
      read++;
      continue;
    }
    const found = text.codePointAt(read) as number;
    const codePoint = found >= 0xd800 && found < 0xe000 ? 0xfffd : found;
    const size = utf8Size(codePoint);
    if (position + size > end) break;
    target[position++] = (0xff00 >> size) | (codePoint >> (6 * (size - 1)));
    for (let shift = 6 * (size - 2); shift >= 0; shift -= 6)
      target[position++] = 0x80 | ((codePoint >> shift) & 0x3f);
    read += size === 4 ? 2 : 1;
  }
  return { read, written: position - start };
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  if (!isBytePerAscii(encoding)) return new Uint8Array(host.encode(text, encoding));
  const bytes = new Uint8Array(encoding === 'utf8' ? utf8Length(text) : text.length);
  if (encoding === 'utf8') writeUtf8(text, bytes, 0, bytes.length);
  else for (let index = 0; index < text.length; index++) bytes[index] = charCodeAt(text, index);
  return bytes;
}

export function viewBytes(view: ArrayBufferView): Uint8Array {
  return view instanceof Uint8Array ? view : new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
