import type { Request, RequestHandler, Response } from 'express';
import { ipKeyGenerator, rateLimit } from 'express-rate-limit';
import { HttpError } from './http-error.ts';

const MINUTE_MS = 60_000;

interface Rule {
  limit: number;
  minutes: number;
  /** What is being counted, for the refusal. */
  what: string;
  key(request: Request, response: Response): string;
  countsFailuresOnly?: boolean;
}

const byAddress = (request: Request) => ipKeyGenerator(request.ip ?? '');
const byAccount = (_request: Request, response: Response) => String(response.locals.user?.id);
const byNamedAccount = (request: Request) =>
  `${byAddress(request)} ${String(request.body?.username).trim().toLowerCase()}`;

/** A classroom shares one address, so limits go by account wherever there is one. */
const RULES = {
  register: [{ limit: 1000, minutes: 10, what: 'new accounts from this address', key: byAddress }],
  signIn: [
    { limit: 10, minutes: 5, what: 'wrong passwords', key: byNamedAccount, countsFailuresOnly: true },
    {
      limit: 1000,
      minutes: 5,
      what: 'failed sign-ins from this address',
      key: byAddress,
      countsFailuresOnly: true,
    },
  ],
  account: [{ limit: 20, minutes: 5, what: 'changes to the account', key: byAccount }],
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
  ask: [{ limit: 10, minutes: 5, what: 'questions', key: byAccount }],
  explain: [{ limit: 6, minutes: 1, what: 'explanations', key: byAccount }],
} satisfies Record<string, Rule[]>;

export type RateLimitName = keyof typeof RULES;

function createLimiter({ limit, minutes, what, key, countsFailuresOnly = false }: Rule): RequestHandler {
  return rateLimit({
    limit,
    windowMs: minutes * MINUTE_MS,
    keyGenerator: key,
    skipSuccessfulRequests: countsFailuresOnly,
    standardHeaders: true,
    legacyHeaders: false,
    validate: false,
    handler(_request, response, next) {
      const seconds = response.getHeader('Retry-After');
      next(new HttpError(429, 'rate-limited', `Too many ${what}. Try again in ${seconds} s`));
    },
  });
}

/** Routes that name the same limit share its count. */
export function createRateLimits(): Record<RateLimitName, RequestHandler[]> {
  const entries = Object.entries(RULES).map(([name, rules]) => [name, rules.map(createLimiter)]);
  return Object.fromEntries(entries);
}
