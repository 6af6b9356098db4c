const TWO_TO_32 = 2 ** 32;

function checkRange(min: number | bigint, max: number | bigint): void {
  if (!(min <= max)) throw new RangeError(`There is nothing between ${min} and ${max}`);
}

/** A seeded generator (sfc32). Pinned tests depend on its exact sequence, so that can never change. */
export class Random {
  #a = 0x9e3779b9;
  #b = 0x243f6a88;
  #c = 0x3c6ef372;
  #counter = 1;

  constructor(seed: string) {
    for (const character of seed) {
      this.#a ^= character.codePointAt(0) ?? 0;
      this.#next();
    }
    for (let round = 0; round < 16; round++) this.#next();
  }

  /** In [0, 1). */
  real(): number {
    return ((this.#next() >>> 11) * TWO_TO_32 + this.#next()) / 2 ** 53;
  }

  /** Both ends are included, here and below. */
  int(min: number, max: number): number {
    checkRange(min, max);
    return min + Math.floor(this.real() * (max - min + 1));
  }

  bigint(min: bigint, max: bigint): bigint {
    checkRange(min, max);
    const count = max - min + 1n;
    let value = 0n;
    // Spare bits make the remainder's bias negligible.
    for (let room = count << 32n; room > 0n; room >>= 32n) value = (value << 32n) | BigInt(this.#next());
    return min + (value % count);
  }

  chance(probability: number): boolean {
    return this.real() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.int(0, items.length - 1)] as Item;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.int(0, last);
      [result[last], result[other]] = [result[other] as Item, result[last] as Item];
    }
    return result;
  }

  #next(): number {
    const output = (this.#a + this.#b + this.#counter++) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + output) | 0;
    return output >>> 0;
  }
}
