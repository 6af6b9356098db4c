// What a server and its workers agree on. Orders travel through Redis; files and greetings over HTTP.
import { Redis } from 'ioredis';
import type { TestResult } from '../../../judge/judge.ts';
import { sha256 } from '../../../judge/packages/package-files.ts';
import type { Order } from '../judges.ts';

export interface QueuedOrder extends Order {
  /** New at each start of the server, because a restored database gives the same version ids other meanings. */
  epoch: string;
}

export interface Progress {
  test: TestResult;
  index: number;
}

/** Sites can share a Redis, since each has its own token. */
export function queueName(token: string): string {
  return `powjudge-${sha256(token).slice(0, 16)}`;
}

/**
 * A connection that keeps trying to come back. A patient one holds its commands meanwhile, as BullMQ's listeners
 * need; any other fails them at once.
 */
export function connect(url: string, { patient }: { patient: boolean }): Redis {
  const redis = new Redis(url, {
    maxRetriesPerRequest: patient ? null : 0,
    enableOfflineQueue: patient,
    retryStrategy: (attempt) => Math.min(100 * attempt, 2000),
  });
  // Its owner watches its state, so each failed try need not be reported.
  return redis.on('error', () => {});
}
