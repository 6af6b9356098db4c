import type { Matrix, Permutation } from '../../../judge/engine/index.ts';

export type FieldName = 'value' | 'exponent' | 'modulus';

const MAX_INPUT_DIGITS = 30;
const MAX_EXPONENT_BITS = 64;
export const MAX_MATRIX_SIZE = 5;
const MAX_PERMUTATION_SIZE = 12;
/** Room for the largest matrix with the longest entries. */
const MAX_TEXT_LENGTH = 1000;

const INPUT_LIMIT = 10n ** BigInt(MAX_INPUT_DIGITS);
/** Digits, then perhaps a power, then perhaps a term to add: 42, 2^64 or 10^9+7. */
const INTEGER = /^(-?\d+)(?:\s*\^\s*(\d+))?(?:\s*([+-])\s*(\d+))?$/;

/** A mistake in one field, worded for the person who typed it. */
export class FieldError extends Error {
  readonly field: FieldName;

  constructor(field: FieldName, message: string) {
    super(message);
    this.field = field;
  }
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function tidy(text: string, field: FieldName): string {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new FieldError(field, `That is too long. A field takes up to ${MAX_TEXT_LENGTH} characters.`);
  }
  // Text copied from a formula has a typographic minus sign.
  return text.replaceAll('−', '-').trim();
}

function parseInteger(text: string, field: FieldName, subject: string): bigint {
  // Programmers write 10^9 as 1e9.
  const written = tidy(text, field).replace(/(?<=^-?)1e(?=\d)/i, '10^');
  const [, digits, exponent = '1', sign = '+', term = '0'] = INTEGER.exec(written) ?? [];
  if (digits === undefined) {
    throw new FieldError(field, `${subject} must be a whole number, written like 42 or 10^9+7.`);
  }
  const tooLarge = new FieldError(field, `${subject} may have at most ${MAX_INPUT_DIGITS} digits.`);
  const base = magnitude(BigInt(digits));
  // Estimated before it is computed, because 9^999999999 would hold the page up.
  const estimate = Math.max(Number(base), 2) ** Number(exponent);
  if (estimate > 2 * Number(INPUT_LIMIT)) throw tooLarge;
  const power = base ** BigInt(exponent);
  const value = (digits.startsWith('-') ? -power : power) + BigInt(sign + term);
  if (magnitude(value) >= INPUT_LIMIT) throw tooLarge;
  return value;
}

export function parseNumber(text: string): bigint {
  return parseInteger(text, 'value', 'The base');
}

export function parseExponent(text: string): bigint {
  const exponent = parseInteger(text, 'exponent', 'The exponent');
  if (exponent < 0n) throw new FieldError('exponent', 'The exponent must be 0 or more.');
  if (exponent >= 2n ** BigInt(MAX_EXPONENT_BITS)) {
    throw new FieldError('exponent', `The exponent must be below 2^${MAX_EXPONENT_BITS}.`);
  }
  return exponent;
}

export function parseModulus(text: string): bigint | undefined {
  if (text.trim() === '') return undefined;
  const modulus = parseInteger(text, 'modulus', 'The modulus');
  if (modulus < 1n) throw new FieldError('modulus', 'The modulus must be 1 or more, or left empty.');
  return modulus;
}

/** Brackets and commas count as spaces, so that an array can be pasted from code. */
function splitEntries(text: string): string[] {
  return text.split(/[\s,()[\]]+/).filter((entry) => entry !== '');
}

/** A row ends with its line, a semicolon or a closing bracket. */
export function parseMatrix(text: string): Matrix<bigint> {
  const lines = tidy(text, 'value').split(/[\n;\]]/);
  const rows = lines.map(splitEntries).filter((row) => row.length > 0);
  if (rows.length === 0) throw new FieldError('value', 'Write a matrix, with one row on each line.');
  if (rows.length > MAX_MATRIX_SIZE) {
    throw new FieldError('value', `The matrix may have at most ${MAX_MATRIX_SIZE} rows.`);
  }
  return rows.map((row, index) => {
    if (row.length !== rows.length) {
      const cause = `row ${index + 1} has length ${row.length}, and the number of rows is ${rows.length}`;
      throw new FieldError('value', `The matrix must be square, but ${cause}.`);
    }
    return row.map((entry) => parseInteger(entry, 'value', `Each entry of row ${index + 1}`));
  });
}

/** People count places from 1, and the engine from 0. */
export function parsePermutation(text: string): Permutation {
  const entries = splitEntries(tidy(text, 'value'));
  const size = entries.length;
  if (size === 0) throw new FieldError('value', 'Write a permutation, such as 2 3 1.');
  if (size > MAX_PERMUTATION_SIZE) {
    throw new FieldError('value', `The permutation may have at most ${MAX_PERMUTATION_SIZE} entries.`);
  }
  const places = entries.map((entry) => (/^\d+$/.test(entry) ? Number(entry) : Number.NaN));
  for (let place = 1; place <= size; place++) {
    if (places.includes(place)) continue;
    const rule = `The permutation must hold each number from 1 to ${size} once`;
    throw new FieldError('value', `${rule}, but ${place} is missing.`);
  }
  return places.map((place) => place - 1);
}
