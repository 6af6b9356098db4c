import type { Response } from 'express';

const KEEP_ALIVE_MS = 20_000;
const RECONNECT_MS = 1000;

export interface EventStream {
  send(data: unknown): void;
  end(): void;
}

/** Server-sent events. Each one carries a whole state, so a client that reconnects has missed nothing. */
export function openEventStream(response: Response): EventStream {
  // The last header keeps nginx from holding events back.
  response.writeHead(200, { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' });
  const write = (text: string) => response.writableEnded || response.write(text);
  write(`retry: ${RECONNECT_MS}\n\n`);
  const keepAlive = setInterval(() => write(':\n\n'), KEEP_ALIVE_MS);
  response.once('close', () => clearInterval(keepAlive));
  return {
    send: (data) => write(`data: ${JSON.stringify(data)}\n\n`),
    end: () => response.end(),
  };
}
