import { once } from 'node:events';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Response } from 'express';
import { invalidField } from '../http/http-error.ts';
import { untilClosed } from '../http/route.ts';
import type { Feed } from './feed.ts';

const POLL_MS = 1000;
const KEEP_ALIVE_POLLS = 20;

interface Options {
  sinceToken: string | undefined;
  /** Whether to wait for more once the reader has everything. */
  staysOpen: boolean;
  /** Throws if the reader may no longer have this feed. */
  recheck(): void;
}

export async function streamFeed(
  feed: Feed,
  response: Response,
  { sinceToken, staysOpen, recheck }: Options,
): Promise<void> {
  const signal = untilClosed(response);
  let position = Number(sinceToken ?? 0);
  if (sinceToken !== undefined && (!/^[1-9]\d*$/.test(sinceToken) || position > feed.lastPosition()))
    throw invalidField('since_token', 'is not a token of this feed');
  await feed.catchUp();
  response
    .writeHead(200, { 'Content-Type': 'application/x-ndjson', 'X-Accel-Buffering': 'no' })
    .flushHeaders();
  let idlePolls = 0;
  while (!signal.aborted) {
    const lines = feed.linesAfter(position);
    if (lines.length > 0) {
      position += lines.length;
      idlePolls = 0;
      if (!response.write(lines.join(''))) await once(response, 'drain', { signal });
      await nextTurn();
      continue;
    }
    if (!staysOpen) break;
    if (++idlePolls % KEEP_ALIVE_POLLS === 0) response.write('\n');
    await sleep(POLL_MS, undefined, { signal });
    recheck();
    await feed.catchUp();
  }
  response.end();
}
