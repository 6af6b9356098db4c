/** A program's standard input. It stays outside the isolate until the program asks, as text or as bytes. */
export class StandardInput {
  #unread: Buffer;

  constructor(bytes: Buffer) {
    this.#unread = bytes;
  }

  readText(): string | undefined {
    return this.#unread.length === 0 ? undefined : this.#take(this.#unread.length).toString();
  }

  readBytes(most: number): ArrayBuffer {
    return new Uint8Array(this.#take(Math.max(0, most))).buffer;
  }

  #take(count: number): Buffer {
    const taken = this.#unread.subarray(0, count);
    this.#unread = this.#unread.subarray(taken.length);
    return taken;
  }
}
