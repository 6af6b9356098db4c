const LONGEST_CHARACTER = 4;

function isContinuationByte(byte: number | undefined): boolean {
  return ((byte ?? 0) & 0xc0) === 0x80;
}

/** A program's standard input. It stays outside the isolate until the program asks, as text or as bytes. */
export class StandardInput {
  readonly #bytes: Buffer;
  #position = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get size(): number {
    return this.#bytes.length;
  }

  /** Reads on to the end of a character, so that each piece can be decoded alone. */
  readText(most: number): string | undefined {
    const start = this.#position;
    if (start === this.size) return undefined;
    const wanted = Math.min(this.size, start + Math.max(1, most));
    let end = wanted;
    while (end < wanted + LONGEST_CHARACTER - 1 && isContinuationByte(this.#bytes[end])) end++;
    this.#position = end;
    return this.#bytes.toString('utf8', start, end);
  }

  readBytes(most: number): Uint8Array {
    const taken = this.#bytes.subarray(this.#position, this.#position + most);
    this.#position += taken.length;
    return taken;
  }

  unread(count: number): void {
    this.#position = Math.max(0, this.#position - count);
  }
}
