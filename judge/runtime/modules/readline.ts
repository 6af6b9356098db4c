import { indexInText, sliceText } from '../core/intrinsics.ts';
import { defineLazy } from '../core/lazy-property.ts';
import { loadLazy, loadScript } from '../core/scripts.ts';
import { lineReaders } from '../lazy/input-stream.ts';
import { unsupported, withCode, wrongType } from '../lib/errors.ts';
import { EventEmitter } from './events.ts';
import type { StringDecoder } from './string-decoder.ts';

type Input = EventEmitter & { pause(): unknown; resume(): unknown };
type Output = { write(text: string): unknown } | undefined;
type Answer = (line: string) => void;

export type InterfaceOptions = Input | { input: Input; output?: Output; prompt?: string };

const ANY_BREAK = /\r\n?|[\u2028\u2029]/g;

/** Node's interface for input that is not a terminal: nothing is echoed, and only prompts are written. */
export class Interface extends EventEmitter {
  readonly input: Input;
  readonly output: Output;
  terminal = false;
  line = '';
  paused = false;
  closed = false;
  #prompt: string;
  #question: { answer: Answer; oldPrompt: string } | undefined;
  #unfinishedLine = '';
  #endedInReturn = false;
  #decoder: StringDecoder | undefined;
  #lines: AsyncIterableIterator<unknown> | undefined;

  constructor(options: InterfaceOptions, output?: Output) {
    super();
    const settings = options && 'input' in options ? options : { input: options, output, prompt: undefined };
    const { input } = settings;
    if (typeof input?.on !== 'function') throw wrongType('input', 'a readable stream', input);
    this.input = input;
    this.output = settings.output;
    this.#prompt = settings.prompt ?? '> ';
    const onData = (chunk: string | Uint8Array) => this.write(chunk);
    const onError = (error: unknown) => this.emit('error', error);
    const onEnd = () => {
      // As in Node, a last line without a break does not answer a question.
      if (this.#unfinishedLine !== '') this.emit('line', this.#unfinishedLine);
      this.close();
    };
    lineReaders.add(onData);
    input.on('data', onData).on('error', onError).on('end', onEnd);
    this.once('close', () => input.off('data', onData).off('error', onError).off('end', onEnd));
    input.resume();
  }

  /** Takes text as if it had come from the input. All its lines are emitted, even after `pause` or `close`. */
  write(chunk: string | Uint8Array): void {
    const text = this.#withPlainBreaks(typeof chunk === 'string' ? chunk : this.#decode(chunk));
    let end = indexInText(text, '\n');
    if (end < 0) {
      this.#unfinishedLine += text;
      return;
    }
    let line = this.#unfinishedLine + sliceText(text, 0, end);
    this.#unfinishedLine = '';
    for (;;) {
      this.#deliver(line);
      const start = end + 1;
      end = indexInText(text, '\n', start);
      if (end < 0) {
        this.#unfinishedLine = sliceText(text, start);
        return;
      }
      line = sliceText(text, start, end);
    }
  }

  question(query: string, optionsOrAnswer?: unknown, lastArgument?: unknown): unknown {
    if (this.closed) throw withCode(new Error('readline was closed'), 'ERR_USE_AFTER_CLOSE');
    const answer = typeof optionsOrAnswer === 'function' ? optionsOrAnswer : lastArgument;
    if (typeof answer !== 'function') return undefined;
    if (!this.#question) {
      this.#question = { answer: answer as Answer, oldPrompt: this.#prompt };
      this.#prompt = query;
    }
    return this.prompt();
  }

  prompt(): void {
    this.resume();
    this.output?.write(this.#prompt ?? '');
  }

  setPrompt(prompt: string): void {
    this.#prompt = prompt;
  }

  getPrompt(): string {
    return this.#prompt;
  }

  pause(): this {
    if (this.paused) return this;
    this.input.pause();
    this.paused = true;
    this.emit('pause');
    return this;
  }

  resume(): this {
    if (!this.paused || this.closed) return this;
    this.input.resume();
    this.paused = false;
    this.emit('resume');
    return this;
  }

  close(): void {
    if (this.closed) return;
    this.pause();
    this.closed = true;
    this.emit('close');
  }

  [Symbol.dispose](): void {
    this.close();
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
    this.#lines ??= loadLazy('iterate-events').iterateEvents(this, 'line', ['close'], (line) => line);
    return this.#lines;
  }

  #decode(bytes: Uint8Array): string {
    this.#decoder ??= new (loadScript<typeof import('./string-decoder.ts')>(
      'modules/string-decoder',
    ).StringDecoder)();
    return this.#decoder.write(bytes);
  }

  #withPlainBreaks(piece: string): string {
    if (piece === '') return piece;
    const text = this.#endedInReturn && piece[0] === '\n' ? sliceText(piece, 1) : piece;
    this.#endedInReturn = piece[piece.length - 1] === '\r';
    const has = (character: string) => indexInText(text, character) >= 0;
    return has('\r') || has('\u2028') || has('\u2029') ? text.replace(ANY_BREAK, '\n') : text;
  }

  #deliver(line: string): void {
    const question = this.#question;
    if (!question) {
      this.emit('line', line);
      return;
    }
    this.#question = undefined;
    this.#prompt = question.oldPrompt;
    question.answer(line);
  }
}

export function ask(lines: Interface, query: string): Promise<string> {
  return new Promise((resolve) => Interface.prototype.question.call(lines, query, resolve));
}

Reflect.set(
  Interface.prototype.question,
  Symbol.for('nodejs.util.promisify.custom'),
  function (this: Interface, query: string) {
    return ask(this, query);
  },
);

export function createInterface(options: InterfaceOptions, output?: Output): Interface {
  return new Interface(options, output);
}

const readline: Record<string, unknown> = {
  createInterface,
  // Node lets it be called without `new`.
  Interface: new Proxy(Interface, { apply: (target, _this, args) => Reflect.construct(target, args) }),
};
for (const name of ['clearLine', 'clearScreenDown', 'cursorTo', 'moveCursor', 'emitKeypressEvents']) {
  readline[name] = unsupported(`readline.${name}`);
}
defineLazy(readline, 'promises', () => loadScript('modules/readline/promises').default);

export default readline;
