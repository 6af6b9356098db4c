import { nextTick } from '../core/event-loop.ts';
import { loadLazy } from '../core/scripts.ts';
import { encodingOf, type FileOptions, hasInput, toDevice, toOutput } from '../lib/devices.ts';
import type { EventEmitter } from '../modules/events.ts';

type StreamOptions = FileOptions | { fd?: unknown; encoding?: string };

function fileOf(path: unknown, options: StreamOptions): unknown {
  return (options as { fd?: unknown } | undefined)?.fd ?? path;
}

function announceOpening(stream: EventEmitter & { fd: number }): void {
  nextTick(() => {
    stream.emit('open', stream.fd);
    stream.emit('ready');
  });
}

// As in Node, a file that cannot be opened is reported by an `error` event.

export function createReadStream(path: unknown, options?: StreamOptions) {
  const { InputStream } = loadLazy('input-stream');
  try {
    const stream = new InputStream(hasInput(fileOf(path, options)));
    const encoding = encodingOf(options);
    announceOpening(stream);
    return encoding ? stream.setEncoding(encoding) : stream;
  } catch (error) {
    return new InputStream(false).destroy(error);
  }
}

export function createWriteStream(path: unknown, options?: StreamOptions) {
  const { OutputStream } = loadLazy('output-stream');
  const file = fileOf(path, options);
  try {
    const stream = new OutputStream(toDevice(file, 'open'), toOutput(file));
    announceOpening(stream);
    return stream.setDefaultEncoding(encodingOf(options) ?? 'utf8');
  } catch (error) {
    const stream = new OutputStream(-1, undefined);
    nextTick(() => stream.emit('error', error));
    return stream;
  }
}
