import type { Encoding } from '../host.ts';
import { decode, isContinuationByte, toEncoding, viewBytes } from '../lib/encodings.ts';

const NO_BYTES = new Uint8Array(0);

function unfinishedUtf8(bytes: Uint8Array): number {
  for (let count = 1; count <= Math.min(3, bytes.length); count++) {
    const byte = bytes[bytes.length - count] as number;
    if (isContinuationByte(byte)) continue;
    // A leading byte has as many leading ones as its character has bytes.
    const size = Math.clz32(~(byte << 24));
    return size > count && size <= 4 ? count : 0;
  }
  return 0;
}

/** How many bytes at the end belong to a character that is not complete yet. */
function unfinishedBytes(bytes: Uint8Array, encoding: Encoding): number {
  if (encoding === 'utf8') return unfinishedUtf8(bytes);
  if (encoding === 'base64' || encoding === 'base64url') return bytes.length % 3;
  if (encoding !== 'utf16le') return 0;
  const odd = bytes.length % 2;
  const endsInHighSurrogate = ((bytes[bytes.length - odd - 1] ?? 0) & 0xfc) === 0xd8;
  return endsInHighSurrogate ? odd + 2 : odd;
}

export class StringDecoder {
  readonly encoding: Encoding;
  #held = NO_BYTES;

  constructor(encoding?: string) {
    this.encoding = toEncoding(encoding);
  }

  write(data: string | ArrayBufferView): string {
    if (typeof data === 'string') return data;
    let bytes = viewBytes(data);
    if (this.#held.length > 0) {
      const joined = new Uint8Array(this.#held.length + bytes.length);
      joined.set(this.#held);
      joined.set(bytes, this.#held.length);
      bytes = joined;
    }
    const end = bytes.length - unfinishedBytes(bytes, this.encoding);
    this.#held = new Uint8Array(bytes.subarray(end));
    return decode(bytes, this.encoding, 0, end);
  }

  end(data?: string | ArrayBufferView): string {
    const text = data === undefined ? '' : this.write(data);
    const rest = decode(this.#held, this.encoding);
    this.#held = NO_BYTES;
    return text + rest;
  }
}

export default { StringDecoder };
