import { randomUUID } from 'node:crypto';
import { Queue, QueueEvents } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { messageOf } from '../../../judge/input-error.ts';
import type { Judgement } from '../../../judge/judge.ts';
import type { Following, Judges, LocalJudges, Machine, Order } from '../judges.ts';
import type { RemoteWorkers } from '../remote-workers.ts';
import { connect, type Progress, type QueuedOrder, queueName } from './protocol.ts';
import { closeInTime, takeOrders } from './take-orders.ts';

const CHECK_INTERVAL_MS = 2000;
/** Long enough for a check to find a result whose event was missed. */
const KEEP_FINISHED = { age: 30 };
/** The server hands out no more than there are slots, so an order that waits this long has no taker. */
const MAX_WAIT_MS = 10_000;

interface Pending extends PromiseWithResolvers<Judgement>, Following {
  sentAt: number;
}

export interface RedisOptions {
  redis: string;
  token: string;
  local: LocalJudges;
  remote: RemoteWorkers;
  log: Logger;
}

/**
 * Hands orders to any worker through BullMQ, this server's own among them. Redis holds only orders in flight, and
 * whatever goes wrong with one, it is judged here instead.
 */
export class RedisJudges implements Judges {
  readonly #options: RedisOptions;
  readonly #epoch = randomUUID();
  readonly #pending = new Map<string, Pending>();
  readonly #connections: [commands: Redis, events: Redis];
  readonly #events: QueueEvents;
  readonly #stopTaking: () => Promise<void>;
  readonly #checking = setInterval(() => this.#checkPending(), CHECK_INTERVAL_MS);
  /** Made once Redis answers, because a queue that fails to start never recovers. */
  #queue: Queue<QueuedOrder, Judgement> | undefined;
  #isUp: boolean | undefined;

  constructor(options: RedisOptions) {
    const { redis, token, local } = options;
    this.#options = options;
    const [commands, events] = [connect(redis, { patient: false }), connect(redis, { patient: true })];
    this.#connections = [commands, events];
    commands.on('ready', () => this.#noteConnection(true)).on('close', () => this.#noteConnection(false));
    this.#events = new QueueEvents(queueName(token), { connection: events })
      .on('error', () => {})
      .on('progress', ({ jobId, data }) =>
        this.#pending.get(jobId)?.onTest((data as Progress).test, (data as Progress).index),
      )
      .on('completed', ({ jobId, returnvalue }) =>
        this.#pending.get(jobId)?.resolve(returnvalue as unknown as Judgement),
      )
      .on('failed', ({ jobId, failedReason }) => this.#pending.get(jobId)?.reject(new Error(failedReason)));
    const judge = async (order: QueuedOrder, following: Following) => {
      if (order.epoch !== this.#epoch) throw new Error('The order is from an earlier start of the server');
      return local.judge(order, following);
    };
    this.#stopTaking = takeOrders({ redis, token, slots: local.machines()[0].slots, judge });
  }

  machines(): Machine[] {
    return [...this.#options.local.machines(), ...(this.#isUp ? this.#options.remote.list() : [])];
  }

  async judge(order: Order, following: Following): Promise<Judgement> {
    const { local, log } = this.#options;
    try {
      if (this.#isUp && this.#queue) {
        const judgement = await this.#judgeThrough(this.#queue, order, following);
        if (judgement.verdict !== 'JE') return judgement;
        // The fault may be that one machine's.
        throw new Error(judgement.message);
      }
    } catch (error) {
      following.signal?.throwIfAborted();
      log.warn({ submission: order.submissionId, cause: messageOf(error) }, 'judging on the server instead');
    }
    return local.judge(order, following);
  }

  async close(): Promise<void> {
    clearInterval(this.#checking);
    this.#connections[0].removeAllListeners('close');
    await Promise.all([
      this.#stopTaking(),
      closeInTime(Promise.all([this.#events.close(), this.#queue?.close()])),
    ]);
    for (const connection of this.#connections) connection.disconnect();
  }

  async #judgeThrough(
    queue: Queue<QueuedOrder, Judgement>,
    order: Order,
    following: Following,
  ): Promise<Judgement> {
    const jobId = randomUUID();
    const pending = { ...Promise.withResolvers<Judgement>(), ...following, sentAt: performance.now() };
    const abort = () => pending.reject(following.signal?.reason);
    this.#pending.set(jobId, pending);
    following.signal?.addEventListener('abort', abort);
    // In BullMQ, 0 means no priority at all.
    const options = {
      jobId,
      priority: order.priority + 1,
      removeOnComplete: KEEP_FINISHED,
      removeOnFail: KEEP_FINISHED,
    };
    queue.add('judge', { ...order, epoch: this.#epoch }, options).catch(pending.reject);
    try {
      return await pending.promise;
    } finally {
      this.#pending.delete(jobId);
      following.signal?.removeEventListener('abort', abort);
    }
  }

  #noteConnection(isUp: boolean): void {
    const { token, log } = this.#options;
    if (isUp === this.#isUp) return;
    this.#isUp = isUp;
    void this.#queue?.close().catch(() => {});
    this.#queue = isUp
      ? new Queue<QueuedOrder, Judgement>(queueName(token), { connection: this.#connections[0] })
      : undefined;
    this.#queue?.on('error', () => {});
    if (isUp) log.info('connected to Redis');
    else log.warn('Redis cannot be reached, so the server judges alone');
    for (const { reject } of this.#pending.values()) reject(new Error('The connection to Redis was lost'));
  }

  /** Events can be missed, Redis can forget an order, and it can hang with its connection open. */
  #checkPending(): void {
    for (const [jobId, pending] of this.#pending) {
      const waitedMs = performance.now() - pending.sentAt;
      if (waitedMs < CHECK_INTERVAL_MS) continue;
      const unanswered = setTimeout(
        () => pending.reject(new Error('Redis does not answer')),
        MAX_WAIT_MS,
      ).unref();
      this.#check(jobId, pending, waitedMs)
        .catch(pending.reject)
        .finally(() => clearTimeout(unanswered));
    }
  }

  async #check(jobId: string, pending: Pending, waitedMs: number): Promise<void> {
    const job = await this.#queue?.getJob(jobId);
    if (!job) throw new Error('Redis has lost the order');
    if (job.failedReason) throw new Error(job.failedReason);
    if (job.finishedOn) pending.resolve(job.returnvalue);
    if (job.processedOn || waitedMs < MAX_WAIT_MS) return;
    await job.remove();
    throw new Error('No worker took the order');
  }
}
