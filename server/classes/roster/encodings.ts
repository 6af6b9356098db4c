// A roster that is neither UTF-8 nor UTF-16 does not say what it is in.

import { isUtf8 } from 'node:buffer';
import { decodeText } from '../../../judge/base/index.ts';
import { ENCODINGS, type Encoding } from '../schemas.ts';

const SAMPLE_LENGTH = 40;

export interface EncodingOffer {
  encoding: Encoding;
  /** How some of the file's text reads in it. */
  sample: string;
}

function isSelfEvident(bytes: Buffer): boolean {
  return isUtf8(bytes) || bytes.includes(0) || bytes.subarray(0, 3).toString('hex') === 'efbbbf';
}

export function decodeRoster(bytes: Buffer, encoding: Encoding | undefined): string {
  if (!encoding || isSelfEvident(bytes)) return decodeText(bytes);
  return decodeText(Buffer.from(new TextDecoder(encoding).decode(bytes)));
}

/** The encodings in which the file can be read whole. None if there is no doubt. */
export function offerEncodings(bytes: Buffer): EncodingOffer[] {
  if (isSelfEvident(bytes)) return [];
  return ENCODINGS.flatMap((encoding) => {
    const text = new TextDecoder(encoding).decode(bytes);
    if (encoding !== 'windows-1252' && /[\ufffd\u0080-\u009f\ue000-\uf8ff]/.test(text)) return [];
    const foreignCells = text.split(/[,;|\t\r\n"]/).filter((cell) => /[^\p{ASCII}]/u.test(cell));
    return { encoding, sample: foreignCells.slice(-3).join(', ').slice(0, SAMPLE_LENGTH) };
  });
}

/** A Western word is mostly plain letters. A word of two-byte characters, read a byte at a time, is mostly not. */
export function looksMisread(name: string): boolean {
  return name.split(' ').some((word) => {
    const unusual = word.match(/[^\p{ASCII}]/gu) ?? [];
    const hasSymbol = unusual.some((character) => !/[\p{L}’]/u.test(character));
    return (
      unusual.length >= 2 &&
      unusual.length >= word.length / 2 &&
      (hasSymbol || unusual.length === word.length)
    );
  });
}
