import type { Logger } from 'pino';
import type { Database } from '../platform/database/database.ts';
import type { PrivateSetting } from '../platform/database/private-setting.ts';
import type { User } from '../platform/http/access.ts';
import type { RateRule } from '../platform/http/rate-limits.ts';
import type { AuditLog } from './audit-log.ts';
import type { Credentials } from './credentials.ts';
import type { Identities } from './identities.ts';
import type { Mailer } from './mailer.ts';
import type { ProviderSettings } from './provider-schemas.ts';
import type { SignInLog } from './sign-in-log.ts';
import type { Site } from './site.ts';
import type { Users } from './users.ts';

/** What any way of signing in needs. */
export interface SignInNeeds {
  users: Users;
  credentials: Credentials;
  signIns: SignInLog;
  providerSetting: PrivateSetting<ProviderSettings>;
}

/** Making one account of two touches every feature, so a higher layer does it. */
export interface AccountJoiner {
  /** Keeps the first unless only the second has work in it. Returns the id of the one kept, or throws the reason. */
  join(preferredId: number, otherId: number): number;
  /** Whether nothing would be lost if the account gave its places to another. */
  isUnused(userId: number): boolean;
}

export interface AccountNeeds extends SignInNeeds {
  db: Database;
  log: Logger;
  audit: AuditLog;
  site: Site;
  identities: Identities;
  mailer: Mailer;
  joiner: AccountJoiner;
  signInRules: RateRule[];
  examClosingSiteTo(user: User): number | undefined;
}
