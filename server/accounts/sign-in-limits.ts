import type { Request } from 'express';
import type { Logger } from 'pino';
import { byAddress, type RateRule } from '../platform/http/rate-limits.ts';
import { HOUR_MS } from '../platform/instant.ts';
import type { AuditLog } from './audit-log.ts';
import { knownDevice } from './devices.ts';
import { signIn } from './schemas.ts';
import type { Users } from './users.ts';

interface Needs {
  log: Logger;
  audit: AuditLog;
  users: Users;
}

const MAX_REPORTS_AN_HOUR = 50;
const FAILURES = { minutes: 5, countsFailuresOnly: true };
const ADVICE = 'or use a browser that has signed in to this account before';

/** Anyone can cause a lock-out, so each is reported once an hour, and only so many in all. */
function lockOutReporter(audit: AuditLog, log: Logger) {
  const reported = new Set<string>();
  let hourEndsAt = 0;
  return (subject: string, cause: string) => {
    if (Date.now() >= hourEndsAt) {
      reported.clear();
      hourEndsAt = Date.now() + HOUR_MS;
    }
    if (reported.has(subject) || reported.size >= MAX_REPORTS_AN_HOUR) return;
    reported.add(subject);
    const isLast = reported.size === MAX_REPORTS_AN_HOUR;
    const detail = isLast ? `${cause}; further lock-outs are not logged for up to an hour` : cause;
    log.warn({ subject, detail }, 'sign-in locked');
    try {
      audit.recordAutomatic('locked sign-in for', subject, detail);
    } catch (error) {
      log.error({ err: error }, 'a lock-out could not be added to the audit log');
    }
  };
}

/**
 * A classroom shares one address, so a classmate can use up its allowance. A browser that has signed in to the
 * account before has an allowance of its own instead.
 */
export function signInLimits({ users, audit, log }: Needs): RateRule[] {
  const report = lockOutReporter(audit, log);
  const attemptOf = (request: Request) => {
    const given = request.res?.locals.basicUsername ?? request.body?.username;
    const name = signIn.shape.username.safeParse(given).data ?? '';
    const account = users.find(name);
    const passwordStamp = account && users.passwordStampOf(account.id);
    return { name, account, passwordStamp, device: passwordStamp && knownDevice(request, passwordStamp) };
  };
  const isKnown = (request: Request) => attemptOf(request).device !== undefined;
  const reportAccount = (request: Request, cause: string) => {
    // A name that is nobody's may be a password typed in the wrong box.
    const { account } = attemptOf(request);
    if (account) report(account.username, `${cause} from ${byAddress(request)}`);
  };
  return [
    {
      ...FAILURES,
      limit: 10,
      what: 'wrong passwords in this browser',
      skip: (request) => !isKnown(request),
      key: (request) => String(attemptOf(request).device),
      onUsedUp: (request) => reportAccount(request, 'too many wrong passwords in a known browser'),
    },
    {
      ...FAILURES,
      limit: 10,
      what: 'wrong passwords',
      advice: ADVICE,
      skip: isKnown,
      key(request) {
        // With the stamp in the key, a new password lifts the lock.
        const { name, passwordStamp } = attemptOf(request);
        return `${byAddress(request)} ${passwordStamp ?? name.toLowerCase()}`;
      },
      onUsedUp: (request) => reportAccount(request, 'too many wrong passwords'),
    },
    {
      ...FAILURES,
      limit: 1000,
      what: 'failed sign-ins from this address',
      advice: ADVICE,
      skip: isKnown,
      key: byAddress,
      onUsedUp: (request) => report(`the address ${byAddress(request)}`, 'too many failed sign-ins'),
    },
  ];
}
