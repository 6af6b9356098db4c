import { readFileSync } from 'node:fs';

const SPACE = 32;

/** Reads whitespace-separated values without splitting the whole text first. */
export class Tokens {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  hasMore(): boolean {
    while (this.#text.charCodeAt(this.#position) <= SPACE) this.#position++;
    return this.#position < this.#text.length;
  }

  word(): string {
    if (!this.hasMore()) throw new RangeError('The input ended too early');
    const start = this.#position;
    while (this.#text.charCodeAt(this.#position) > SPACE) this.#position++;
    return this.#text.slice(start, this.#position);
  }

  number(): number {
    return Number(this.word());
  }

  bigint(): bigint {
    return BigInt(this.word());
  }

  numbers(count: number): number[] {
    return this.repeat(count, () => this.number());
  }

  /** Calls `read` once for each of `count` items, and collects what it returns. */
  repeat<Item>(count: number, read: () => Item): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}

export function readTokens(): Tokens {
  return new Tokens(readFileSync(0, 'utf8'));
}

export function printLines(lines: readonly (string | number | bigint)[]): void {
  if (lines.length > 0) console.log(lines.join('\n'));
}
