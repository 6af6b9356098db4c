import { readSync } from 'node:fs';
import { quote, shorten } from './quote.ts';

const INTEGER = /^-?\d+$/;
const REAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const SPACE = 32;
const PIECE_BYTES = 64 * 1024;
/** Parsing a longer integer would let a contestant use up the checker's time. */
const MAX_SURPLUS_DIGITS = 100;

/** Ends a checker or an interactor with a wrong answer. */
export class WrongAnswer extends Error {}

/** Reads what the contestant printed, token by token. Whatever is missing or malformed is a wrong answer. */
export class ContestantOutput {
  readonly #piece = new Uint8Array(PIECE_BYTES);
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  #text = '';
  #position = 0;

  hasMore(): boolean {
    do {
      while (this.#text.charCodeAt(this.#position) <= SPACE) this.#position++;
    } while (this.#position === this.#text.length && this.#readPiece());
    return this.#position < this.#text.length;
  }

  word(name: string, pattern?: RegExp, kind = `of the form ${pattern?.source}`): string {
    if (!this.hasMore()) throw new WrongAnswer(`The output ended where ${name} was expected`);
    let word = '';
    do {
      const start = this.#position;
      while (this.#text.charCodeAt(this.#position) > SPACE) this.#position++;
      word += this.#text.slice(start, this.#position);
    } while (this.#position === this.#text.length && this.#readPiece());
    if (pattern && !pattern.test(word)) throw new WrongAnswer(`${name} must be ${kind}, not ${quote(word)}`);
    return word;
  }

  int(name: string, min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER): number {
    return inRange(name, Number(this.word(name, INTEGER, 'an integer')), min, max);
  }

  ints(name: string, count: number, min?: number, max?: number): number[] {
    const values: number[] = [];
    while (values.length < count) values.push(this.int(name, min, max));
    return values;
  }

  bigint(name: string, min: bigint, max: bigint): bigint {
    const word = this.word(name, INTEGER, 'an integer');
    if (word.length > `${min}${max}`.length + MAX_SURPLUS_DIGITS)
      throw new WrongAnswer(`${name} is far too long`);
    return inRange(name, BigInt(word), min, max);
  }

  real(name: string, min = -Number.MAX_VALUE, max = Number.MAX_VALUE): number {
    return inRange(name, Number(this.word(name, REAL, 'a number')), min, max);
  }

  /** All that is left, as one JSON value: the result in a function problem. */
  json(name: string): unknown {
    let text = this.#text.slice(this.#position);
    while (this.#readPiece()) text += this.#text;
    try {
      return JSON.parse(text);
    } catch {
      throw new WrongAnswer(`${name} must be JSON, not ${shorten(text.trim()) || 'nothing'}`);
    }
  }

  /** False at the end of the output. In a dialogue, it waits for the contestant. */
  #readPiece(): boolean {
    const count = readSync(0, this.#piece);
    this.#text = this.#decoder.decode(this.#piece.subarray(0, count), { stream: count > 0 });
    this.#position = 0;
    return count > 0 || this.#text !== '';
  }
}

function inRange<Value extends number | bigint>(name: string, value: Value, min: Value, max: Value): Value {
  if (value >= min && value <= max) return value;
  throw new WrongAnswer(`${name} must be from ${min} to ${max}, not ${value}`);
}
