import { encode, viewBytes, writeUtf8 } from '../lib/encodings.ts';
import { unsupportedError, withCode } from '../lib/errors.ts';
import { StringDecoder } from '../modules/string-decoder.ts';

const LABELS = new Map([
  ['utf-8', 'utf-8'],
  ['utf8', 'utf-8'],
  ['utf-16', 'utf-16le'],
  ['utf-16le', 'utf-16le'],
  ['ascii', 'windows-1252'],
  ['us-ascii', 'windows-1252'],
  ['latin1', 'windows-1252'],
  ['iso-8859-1', 'windows-1252'],
  ['windows-1252', 'windows-1252'],
]);

/** What windows-1252 has at 0x80 to 0x9f, where Latin-1 has control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export class TextEncoder {
  get encoding(): string {
    return 'utf-8';
  }

  encode(text: unknown = ''): Uint8Array {
    return encode(`${text}`, 'utf8');
  }

  encodeInto(text: string, target: Uint8Array): { read: number; written: number } {
    return writeUtf8(text, target, 0, target.length);
  }
}

/** Decoding puts U+FFFD for a fault, so there was one if the text has more of them than the bytes spell out. */
function hasFault(text: string, bytes: Uint8Array): boolean {
  let unexplained = text.split('\ufffd').length - 1;
  for (let index = 0; unexplained > 0 && index < bytes.length; index++) {
    if (bytes[index] === 0xef && bytes[index + 1] === 0xbf && bytes[index + 2] === 0xbd) unexplained--;
  }
  return unexplained > 0;
}

export class TextDecoder {
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  readonly #decoder: StringDecoder;
  #isAtStart = true;

  constructor(label = 'utf-8', options: { fatal?: boolean; ignoreBOM?: boolean } = {}) {
    const encoding = LABELS.get(`${label}`.trim().toLowerCase());
    if (!encoding) throw unsupportedError(`The encoding "${label}"`);
    this.encoding = encoding;
    this.fatal = Boolean(options.fatal);
    this.ignoreBOM = Boolean(options.ignoreBOM);
    this.#decoder = new StringDecoder(encoding === 'windows-1252' ? 'latin1' : encoding);
  }

  decode(data: ArrayBuffer | ArrayBufferView = new Uint8Array(0), options?: { stream?: boolean }): string {
    const bytes = ArrayBuffer.isView(data) ? viewBytes(data) : new Uint8Array(data);
    const text = options?.stream ? this.#decoder.write(bytes) : this.#decoder.end(bytes);
    const dropsMark = this.#isAtStart && !this.ignoreBOM && text[0] === '\ufeff';
    this.#isAtStart = !options?.stream || (this.#isAtStart && text === '');
    if (this.encoding === 'windows-1252') {
      return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
    }
    if (this.fatal && this.encoding === 'utf-8' && hasFault(text, bytes)) {
      const message = 'The encoded data was not valid for encoding utf-8';
      throw withCode(new TypeError(message), 'ERR_ENCODING_INVALID_ENCODED_DATA');
    }
    return dropsMark ? text.slice(1) : text;
  }
}
