// Most programs use nothing of `fs` but one `readFileSync`, and nothing of its Buffer but `toString`.
// Loading those two modules would add a quarter to the time of a small test, so they wait until more is needed.
import { host } from './bridge.ts';
import { INPUT_PIECE_SIZE, readAllText, readBytes, readWithoutConsuming } from './input.ts';
import { extendLazily, inheritLazily } from './lazy-property.ts';
import { loadBuffer, loadLazy } from './scripts.ts';

export function isUtf8(encoding: unknown): boolean {
  return encoding === 'utf8' || encoding === 'utf-8';
}

/** Bytes that turn into a Buffer as soon as they are asked for anything but their whole text. */
function toLazyBuffer(bytes: Uint8Array<ArrayBuffer>): Uint8Array {
  const memory = bytes.buffer;
  function toText(encoding?: unknown, start?: number, end?: number): string {
    const isWhole = start === undefined && end === undefined;
    if (isWhole && (encoding === undefined || isUtf8(encoding))) return host.decode(memory, 'utf8');
    return loadBuffer().toBuffer(bytes).toString(encoding, start, end);
  }
  return inheritLazily(bytes, () => loadBuffer().Buffer.prototype, { toString: toText });
}

export function readAllBytes(): Uint8Array {
  const first = readBytes(Infinity);
  let piece = readBytes(Infinity);
  if (piece.length === 0)
    return first.length < INPUT_PIECE_SIZE ? toLazyBuffer(first) : loadBuffer().toBuffer(first);
  const pieces = [first];
  for (; piece.length > 0; piece = readBytes(Infinity)) pieces[pieces.length] = piece;
  return loadBuffer().Buffer.concat(pieces);
}

/** Where the input is a file, as on many judges, opening it by name leaves it whole for the next reader. */
export function readInputFile<Data>(file: unknown, read: () => Data): Data {
  return typeof file === 'string' ? readWithoutConsuming(read) : read();
}

function readFileSync(file: unknown, options?: never): string | Uint8Array {
  const isInput = file === 0 || file === '/dev/stdin';
  if (isInput && options === undefined) return readInputFile(file, readAllBytes);
  if (isInput && isUtf8(options)) return readInputFile(file, readAllText);
  return loadLazy('fs').readFileSync(file, options);
}

export function createFs(): object {
  return extendLazily({ readFileSync }, () => loadLazy('fs').members);
}
