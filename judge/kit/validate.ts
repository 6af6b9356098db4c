import { readFileSync } from 'node:fs';
import { quote, shorten } from './quote.ts';

const [EXIT_VALID, EXIT_INVALID] = [42, 43];
const INTEGER = /^(0|-?[1-9]\d*)$/;
const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const [SPACE, LINE_BREAK] = [32, 10];

class InvalidInput extends Error {}

/** Reads input that must be laid out exactly: one space between values, and a line break after each line. */
export class StrictInput {
  readonly #text: string;
  #position = 0;
  #line = 1;
  #atLineStart = true;

  constructor(text: string) {
    this.#text = text;
  }

  atEnd(): boolean {
    return this.#position >= this.#text.length;
  }

  /** Rejects the input unless `condition` holds. `rule` says what must be true. */
  require(condition: boolean, rule: string): void {
    if (!condition) this.#reject(rule);
  }

  word(name: string, pattern: RegExp, kind = `of the form ${pattern.source}`): string {
    if (!this.#atLineStart && this.#text.charCodeAt(this.#position++) !== SPACE)
      this.#reject(`${name} is missing`);
    const start = this.#position;
    while (this.#text.charCodeAt(this.#position) > SPACE) this.#position++;
    const word = this.#text.slice(start, this.#position);
    if (word === '')
      this.#reject(this.#text[start] === ' ' ? `too many spaces before ${name}` : `${name} is missing`);
    if (!pattern.test(word)) this.#reject(`${name} must be ${kind}, not ${quote(word)}`);
    this.#atLineStart = false;
    return word;
  }

  int(name: string, min: number, max: number): number {
    return this.#inRange(name, Number(this.word(name, INTEGER, 'an integer')), min, max);
  }

  ints(name: string, count: number, min: number, max: number): number[] {
    return Array.from({ length: count }, () => this.int(name, min, max));
  }

  bigint(name: string, min: bigint, max: bigint): bigint {
    return this.#inRange(name, BigInt(this.word(name, INTEGER, 'an integer')), min, max);
  }

  real(name: string, min: number, max: number): number {
    return this.#inRange(name, Number(this.word(name, DECIMAL, 'a decimal number')), min, max);
  }

  /** The rest of the line as a JSON value: an argument of a function problem. */
  json(name: string): unknown {
    const lineEnd = this.#text.indexOf('\n', this.#position);
    const text = this.#text.slice(this.#position, lineEnd < 0 ? undefined : lineEnd);
    if (text === '') this.#reject(`${name} is missing`);
    this.#position += text.length;
    try {
      return JSON.parse(text);
    } catch {
      return this.#reject(`${name} must be JSON, not ${shorten(text.trim()) || 'nothing'}`);
    }
  }

  endLine(): void {
    if (this.atEnd()) this.#reject('the line must end with a line break');
    if (this.#text.charCodeAt(this.#position) !== LINE_BREAK) this.#reject('the line should end here');
    this.#position++;
    this.#line++;
    this.#atLineStart = true;
  }

  #inRange<Value extends number | bigint>(name: string, value: Value, min: Value, max: Value): Value {
    if (value < min || value > max) this.#reject(`${name} must be from ${min} to ${max}, not ${value}`);
    return value;
  }

  #reject(reason: string): never {
    throw new InvalidInput(`Line ${this.#line}: ${reason}`);
  }
}

/** Runs an input validator by the ICPC convention. `read` must consume the whole input. */
export function validate(read: (input: StrictInput) => void): void {
  const input = new StrictInput(readFileSync(0, 'utf8'));
  try {
    read(input);
    input.require(input.atEnd(), 'the input should have ended before this line');
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    console.error(error.message);
    process.exit(EXIT_INVALID);
  }
  process.exit(EXIT_VALID);
}
