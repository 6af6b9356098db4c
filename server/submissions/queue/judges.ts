import { hostname } from 'node:os';
import type { Judgement } from '../../../judge/judging/index.ts';
import type { Following, Judge, ResultOf } from '../../problems/workbench/judge.ts';
import type { Errand, ErrandKind, Orders, SubmissionOrder } from './orders.ts';

export interface Machine {
  name: string;
  slots: number;
  /** The ids of the submissions that it is judging. */
  submissions: number[];
  /** The names of the server's languages that it cannot run. What needs one goes back to the server. */
  lacking?: string[];
}

/** Whatever carries out contestants' orders. The database's queue decides which submissions come first. */
export interface Judges {
  machines(): Machine[];
  judge(order: SubmissionOrder, following: Following): Promise<Judgement>;
  attend<Kind extends ErrandKind>(
    kind: Kind,
    order: Errand<Kind>,
    signal: AbortSignal,
  ): Promise<ResultOf<Orders, Kind>>;
  close(): Promise<void>;
}

/** Gives orders to this machine's judge, and knows what that has in hand. */
export class LocalJudges implements Judges {
  readonly #judge: Judge<Orders>;
  readonly #slots: number;
  readonly #submissions = new Set<SubmissionOrder>();
  #errands = 0;

  constructor(judge: Judge<Orders>, slots: number) {
    this.#judge = judge;
    this.#slots = slots;
  }

  machines(): [Machine] {
    const submissions = [...this.#submissions].map(({ submissionId }) => submissionId);
    return [{ name: hostname(), slots: this.#slots, submissions }];
  }

  /** Whether it would start at once, and get in no submission's way. An explanation runs many programs at a time. */
  hasRoomFor(kind: ErrandKind): boolean {
    if (kind !== 'explain') return this.#submissions.size + this.#errands < this.#slots;
    return this.#submissions.size === 0 && this.#errands < this.#slots / 2;
  }

  judge(order: SubmissionOrder, following: Following): Promise<Judgement> {
    this.#submissions.add(order);
    return this.#judge
      .carryOut('submission', order, following)
      .finally(() => this.#submissions.delete(order));
  }

  attend<Kind extends ErrandKind>(kind: Kind, order: Errand<Kind>, signal: AbortSignal) {
    this.#errands++;
    return this.#judge.carryOut(kind, order, { signal }).finally(() => this.#errands--);
  }

  /** The judge belongs to whoever made this. */
  async close(): Promise<void> {}
}
