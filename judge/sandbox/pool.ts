import { type Priority, Slots } from '../slots.ts';
import { type Execution, type Job, SandboxError } from './execution.ts';
import type { Launched } from './launch.ts';
import { Supervisor } from './supervisor.ts';

const TRIES = 3;

export interface PoolOptions {
  /** How many programs run at once. */
  concurrency: number;
  /** Keeps one more runner warm, so that killing one delays nobody. */
  spare: boolean;
}

export interface Scheduling {
  priority: Priority;
  signal?: AbortSignal | undefined;
}

interface Claim {
  job: Job;
  signal: AbortSignal | undefined;
  resolve(execution: Execution): void;
  reject(error: unknown): void;
}

/** Keeps runners alive and hands each job to one that is ready. */
export class RunnerPool {
  readonly #launch: () => Launched;
  readonly #options: PoolOptions;
  readonly #slots: Slots;
  readonly #runners = new Set<Supervisor>();
  readonly #claims: Claim[] = [];
  #busiest = 0;
  #closed = false;

  constructor(launch: () => Launched, options: PoolOptions) {
    this.#launch = launch;
    this.#options = options;
    this.#slots = new Slots(options.concurrency);
  }

  /** The resident memory of all runners. */
  get residentKb(): number {
    return [...this.#runners].reduce((sum, runner) => sum + runner.residentKb, 0);
  }

  /** Runs a job, trying again if a runner dies for reasons of its own. */
  run(job: Job, { priority, signal }: Scheduling): Promise<Execution> {
    return this.#slots.use(priority, async () => {
      for (let attempt = 1; ; attempt++) {
        signal?.throwIfAborted();
        if (this.#closed) throw new SandboxError('The sandbox is closed.');
        try {
          return await this.#runOnce(job, signal);
        } catch (error) {
          if (attempt === TRIES) throw error;
        }
      }
    });
  }

  close(): void {
    this.#closed = true;
    for (const runner of this.#runners) runner.kill();
    for (const claim of this.#claims.splice(0)) claim.reject(new SandboxError('The sandbox is closed.'));
  }

  #runOnce(job: Job, signal: AbortSignal | undefined): Promise<Execution> {
    return new Promise((resolve, reject) => {
      this.#claims.push({ job, signal, resolve, reject });
      this.#dispatch();
      this.#replenish();
    });
  }

  #dispatch(): void {
    for (const runner of this.#runners) {
      const claim = runner.state === 'ready' && this.#claims.shift();
      if (!claim) continue;
      const cancel = () => runner.kill();
      claim.signal?.addEventListener('abort', cancel);
      runner
        .run(claim.job)
        .finally(() => claim.signal?.removeEventListener('abort', cancel))
        .then(claim.resolve, claim.reject);
    }
  }

  /** The pool grows to the most that it has been asked for at once, and stays that size. */
  #replenish(): void {
    const running = [...this.#runners].filter(({ state }) => state === 'running').length;
    const needed = running + this.#claims.length;
    this.#busiest = Math.max(this.#busiest, needed);
    const wanted = this.#options.spare ? this.#busiest + 1 : needed;
    while (!this.#closed && this.#runners.size < wanted) this.#addRunner();
  }

  #addRunner(): void {
    let hasWorked = false;
    const runner: Supervisor = new Supervisor(this.#launch(), () => {
      if (runner.state === 'ready') {
        hasWorked = true;
        this.#dispatch();
        return;
      }
      this.#runners.delete(runner);
      if (hasWorked || !runner.failure) this.#replenish();
      // Starting is broken. Only a job's next try starts another runner, so this cannot spin.
      else for (const claim of this.#claims.splice(0)) claim.reject(runner.failure);
    });
    this.#runners.add(runner);
  }
}
