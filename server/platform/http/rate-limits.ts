import type { Request, RequestHandler, Response } from 'express';
import { type AugmentedRequest, ipKeyGenerator, MemoryStore, rateLimit } from 'express-rate-limit';
import { MINUTE_MS } from '../instant.ts';
import { HttpError } from './http-error.ts';

export interface RateRule {
  limit: number;
  minutes: number;
  /** What is being counted, for the refusal. */
  what: string;
  key(request: Request, response: Response): string;
  countsFailuresOnly?: boolean;
  /** What else the refused caller can do. */
  advice?: string;
  skip?(request: Request): boolean;
  /** Called for the last failure that is allowed, and for each refusal. */
  onUsedUp?(request: Request): void;
}

export const byAddress = (request: Request) => ipKeyGenerator(request.ip ?? '');
const byAccount = (_request: Request, response: Response) => String(response.locals.user?.id);

/** A classroom shares one address, so limits go by account wherever there is one. */
const RULES = {
  register: [{ limit: 1000, minutes: 10, what: 'new accounts from this address', key: byAddress }],
  account: [{ limit: 20, minutes: 5, what: 'changes to the account', key: byAccount }],
  handshake: [{ limit: 10_000, minutes: 5, what: 'sign-ins from this address', key: byAddress }],
  forgotPassword: [{ limit: 100, minutes: 60, what: 'requests for a new password', key: byAddress }],
  mail: [{ limit: 10, minutes: 60, what: 'requests that send mail', key: byAccount }],
  export: [{ limit: 5, minutes: 10, what: 'exports', key: byAccount }],
  joinClass: [
    { limit: 10, minutes: 5, what: 'wrong class codes', key: byAccount, countsFailuresOnly: true },
    {
      limit: 1000,
      minutes: 5,
      what: 'wrong class codes from this address',
      key: byAddress,
      countsFailuresOnly: true,
    },
  ],
  submit: [{ limit: 30, minutes: 1, what: 'submissions', key: byAccount }],
  run: [{ limit: 60, minutes: 1, what: 'runs', key: byAccount }],
  draft: [{ limit: 240, minutes: 1, what: 'saves of drafts', key: byAccount }],
  ask: [{ limit: 10, minutes: 5, what: 'questions', key: byAccount }],
  comment: [{ limit: 60, minutes: 1, what: 'comments', key: byAccount }],
  explain: [{ limit: 6, minutes: 1, what: 'explanations', key: byAccount }],
} satisfies Record<string, RateRule[]>;

/** A shared limit by name, or a route's own rules, which may read its body. */
export type RateLimit = keyof typeof RULES | RateRule[];

function refusalBy({ what, advice }: RateRule, seconds: unknown): HttpError {
  const retry = `Try again in ${seconds} s${advice ? `, ${advice}` : ''}`;
  return new HttpError(429, 'rate-limited', `Too many ${what}. ${retry}`);
}

function createLimiter(rule: RateRule, store: MemoryStore): RequestHandler {
  const { limit, minutes, key, skip = () => false, onUsedUp, countsFailuresOnly = false } = rule;
  const limiter = rateLimit({
    limit,
    store,
    windowMs: minutes * MINUTE_MS,
    keyGenerator: key,
    skip,
    skipSuccessfulRequests: countsFailuresOnly,
    standardHeaders: true,
    legacyHeaders: false,
    validate: false,
    handler(request, response, next) {
      onUsedUp?.(request);
      next(refusalBy(rule, response.getHeader('Retry-After')));
    },
  });
  if (!onUsedUp) return limiter;
  // The failure that uses the allowance up is reported too, since no refusal may ever follow it.
  return (request, response, next) =>
    limiter(request, response, (refusal) => {
      const isLast = !refusal && !skip(request) && (request as AugmentedRequest).rateLimit?.remaining === 0;
      if (isLast) response.once('finish', () => response.statusCode >= 400 && onUsedUp(request));
      next(refusal);
    });
}

/** The counts of one server. Whatever names the same rule shares its count. */
export class RateLimits {
  readonly #isOn: boolean;
  readonly #counters = new Map<RateRule, { store: MemoryStore; limiter: RequestHandler }>();

  constructor(isOn: boolean) {
    this.#isOn = isOn;
  }

  limitersFor(limit: RateLimit): RequestHandler[] {
    return this.#rulesOf(limit).map((rule) => this.#counterOf(rule).limiter);
  }

  /** Limits one step of a request by rules that count failures. The step fails by throwing. */
  async attempt<Result>(rules: RateRule[], response: Response, step: () => Promise<Result>): Promise<Result> {
    const request = response.req;
    const counted: { rule: RateRule; key: string; isLast: boolean }[] = [];
    // Counted beforehand, or guesses sent side by side would all get through.
    for (const rule of this.#rulesOf(rules).filter(({ skip }) => !skip?.(request))) {
      const key = rule.key(request, response);
      const { totalHits, resetTime } = await this.#counterOf(rule).store.increment(key);
      counted.push({ rule, key, isLast: totalHits === rule.limit });
      if (totalHits <= rule.limit) continue;
      const seconds = Math.ceil((Number(resetTime) - Date.now()) / 1000);
      response.set('Retry-After', String(seconds));
      rule.onUsedUp?.(request);
      throw refusalBy(rule, seconds);
    }
    const result = await step().catch((error) => {
      for (const { rule, isLast } of counted) if (isLast) rule.onUsedUp?.(request);
      throw error;
    });
    for (const { rule, key } of counted) await this.#counterOf(rule).store.decrement(key);
    return result;
  }

  #rulesOf(limit: RateLimit): RateRule[] {
    if (!this.#isOn) return [];
    return typeof limit === 'string' ? RULES[limit] : limit;
  }

  #counterOf(rule: RateRule) {
    let counter = this.#counters.get(rule);
    if (!counter) {
      const store = new MemoryStore();
      counter = { store, limiter: createLimiter(rule, store) };
      this.#counters.set(rule, counter);
    }
    return counter;
  }
}
