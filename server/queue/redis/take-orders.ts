import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'bullmq';
import type { Judgement } from '../../../judge/judge.ts';
import type { Following } from '../judges.ts';
import { connect, type Progress, type QueuedOrder, queueName } from './protocol.ts';

/** A worker that has been silent for this long is taken for dead, and its orders go back to the server. */
const LOCK_MS = 5000;
const CLOSING_MS = 2000;

export interface TakingOptions {
  redis: string;
  token: string;
  slots: number;
  judge(order: QueuedOrder, following: Following): Promise<Judgement>;
}

/** BullMQ waits for Redis before it closes, which is for ever if Redis is gone. */
export async function closeInTime(closing: Promise<unknown>): Promise<void> {
  await Promise.race([closing.catch(() => {}), sleep(CLOSING_MS, undefined, { ref: false })]);
}

/** Judges orders from Redis until the returned function is called. Orders in hand then fail, for the server to redo. */
export function takeOrders({ redis, token, slots, judge }: TakingOptions): () => Promise<void> {
  const stopping = new AbortController();
  const connection = connect(redis, { patient: true });
  const worker = new Worker<QueuedOrder, Judgement>(
    queueName(token),
    (job) =>
      judge(job.data, {
        signal: stopping.signal,
        // Progress is only for show, so a report that is lost does no harm.
        onTest: (test, index) => void job.updateProgress({ test, index } satisfies Progress).catch(() => {}),
      }),
    {
      connection,
      concurrency: slots,
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 2,
      maxStalledCount: 0,
      runRetryDelay: 1000,
    },
  );
  worker.on('error', () => {});
  return async () => {
    const closing = worker.close();
    stopping.abort();
    await closeInTime(closing);
    await closeInTime(worker.disconnect());
    connection.disconnect();
  };
}
