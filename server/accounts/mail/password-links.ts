import type { Database } from '../../platform/database/database.ts';
import { DAY_MS, HOUR_MS } from '../../platform/instant.ts';
import { Tickets } from '../tickets.ts';

/** Whoever opens it has shown that `email` is theirs. Any change of the password ends all of an account's. */
export interface PasswordLink {
  userId: number;
  email: string;
}

export function passwordLinks(db: Database) {
  return {
    resets: new Tickets<PasswordLink>(db, 'password-reset', HOUR_MS),
    welcomes: new Tickets<PasswordLink>(db, 'password-welcome', 14 * DAY_MS),
  };
}
