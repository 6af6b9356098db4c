// Run and Explain on workers. The server's own judge always has the same order too, so an errand may be declined,
// dropped or lost at no cost. That is why they travel as plain messages, which Redis does not keep.
import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { LocalJudges } from '../judges.ts';
import type { Errand, ErrandKind } from '../orders.ts';
import { connect, queueName } from './protocol.ts';
import { Seal } from './seal.ts';

interface Offer {
  id: string;
  replyTo: string;
  kind: ErrandKind;
  order: Errand<ErrandKind>;
}

interface Withdrawal {
  id: string;
}

/** Without a result, the worker has declined, failed or dropped it. */
interface Reply {
  id: string;
  result?: unknown;
}

interface Address {
  redis: string;
  token: string;
  /** A worker's id, or a server's epoch. */
  id: string;
}

/** Sealed messages to and from one server or worker. */
class Mailbox<Incoming, Outgoing> {
  readonly #connections: [sending: Redis, listening: Redis];
  readonly #seal: Seal;
  readonly #prefix: string;

  constructor({ redis, token, id }: Address, onMessage: (message: Incoming) => void) {
    const listening = connect(redis, { patient: true });
    this.#connections = [connect(redis, { patient: false }), listening];
    this.#seal = new Seal(token);
    this.#prefix = `${queueName(token)}:`;
    listening.subscribe(this.#prefix + id).catch(() => {});
    listening.on('message', (_channel, sealed) => {
      try {
        onMessage(this.#seal.open(sealed));
      } catch {
        // It is from no holder of the token.
      }
    });
  }

  /** Whether anyone was listening. */
  async send(to: string, message: Outgoing): Promise<boolean> {
    const sending = this.#connections[0].publish(this.#prefix + to, this.#seal.close(message));
    return (await sending.catch(() => 0)) > 0;
  }

  close(): void {
    for (const connection of this.#connections) connection.disconnect();
  }
}

/** The server's side. */
export class ErrandOffers {
  readonly #epoch: string;
  readonly #mailbox: Mailbox<Reply, Offer | Withdrawal>;
  readonly #waiting = new Map<string, (result: unknown) => void>();

  constructor(address: Address) {
    this.#epoch = address.id;
    this.#mailbox = new Mailbox(address, ({ id, result }) => this.#waiting.get(id)?.(result));
  }

  /** The worker's result, or undefined if it gives none. Only `signal` ends the wait for one that has died. */
  async offer(workerId: string, kind: ErrandKind, order: Errand<ErrandKind>, signal: AbortSignal) {
    if (signal.aborted) return undefined;
    const id = randomUUID();
    const { promise, resolve } = Promise.withResolvers<unknown>();
    const withdraw = () => {
      void this.#mailbox.send(workerId, { id });
      resolve(undefined);
    };
    this.#waiting.set(id, resolve);
    signal.addEventListener('abort', withdraw);
    const offer = { id, replyTo: this.#epoch, kind, order: { ...order, epoch: this.#epoch } };
    void this.#mailbox.send(workerId, offer).then((isHeard) => isHeard || resolve(undefined));
    try {
      return await promise;
    } finally {
      this.#waiting.delete(id);
      signal.removeEventListener('abort', withdraw);
    }
  }

  close(): void {
    this.#mailbox.close();
  }
}

/** A worker's side. It runs errands only in slots that no submission wants. */
export class ErrandTaker {
  readonly #local: LocalJudges;
  readonly #mailbox: Mailbox<Offer | Withdrawal, Reply>;
  readonly #inHand = new Map<string, { kind: ErrandKind; dropping: AbortController }>();

  constructor(address: Address, local: LocalJudges) {
    this.#local = local;
    this.#mailbox = new Mailbox(address, (message) => {
      if ('order' in message) void this.#take(message);
      else this.#drop(message.id);
    });
  }

  /** Call as a submission arrives. It stops every explanation, and the newest Runs that no longer fit. */
  makeRoom(): void {
    const [{ slots, submissions }] = this.#local.machines();
    let spare = slots - submissions.length - 1;
    for (const [id, { kind }] of this.#inHand) {
      if (kind !== 'explain' && spare > 0) spare--;
      else this.#drop(id);
    }
  }

  close(): void {
    for (const id of this.#inHand.keys()) this.#drop(id);
    this.#mailbox.close();
  }

  #drop(id: string): void {
    this.#inHand.get(id)?.dropping.abort();
    this.#inHand.delete(id);
  }

  async #take({ id, replyTo, kind, order }: Offer): Promise<void> {
    let result: unknown;
    if (this.#local.hasRoomFor(kind)) {
      const dropping = new AbortController();
      this.#inHand.set(id, { kind, dropping });
      // If the fault is the order's, the server's own judge finds it too.
      result = await this.#local.attend(kind, order, dropping.signal).catch(() => undefined);
      this.#inHand.delete(id);
      if (dropping.signal.aborted) result = undefined;
    }
    await this.#mailbox.send(replyTo, { id, result });
  }
}
