import type { Request } from 'express';
import type { Logger } from 'pino';
import { type Database, Store } from '../platform/database/database.ts';
import type { User } from '../platform/http/access.ts';
import { toInstant } from '../platform/instant.ts';
import type { SignInEntry, SignInWay } from './site-schemas.ts';

/** Who has signed in or failed to, in the server's log and for the admins' page. */
export class SignInLog extends Store {
  readonly #log: Logger;

  constructor(db: Database, log: Logger) {
    super(db);
    this.#log = log;
  }

  success(request: Request, way: SignInWay, user: User): void {
    this.#log.info({ user: user.username, way, address: request.ip }, 'signed in');
    this.#store(request, way, user, null);
  }

  /** A name that is nobody's is never noted: it may be a password typed in the wrong box. */
  failure(request: Request, way: SignInWay, cause: string, user?: User): void {
    this.#log.warn({ user: user?.username, way, address: request.ip, cause }, 'sign-in failed');
    this.#store(request, way, user, cause);
  }

  /** Newest first: everybody's, or one person's. */
  list(
    { before, userId }: { before?: number | undefined; userId?: number | undefined },
    limit: number,
  ): SignInEntry[] {
    const rows = this.db.all<Omit<SignInEntry, 'createdAt'> & { createdAt: number }>(
      `SELECT sign_ins.id, username, sign_ins.created_at AS createdAt, way, failure, address
       FROM sign_ins LEFT JOIN users ON users.id = user_id
       WHERE sign_ins.id < @before ${userId === undefined ? '' : 'AND user_id = @userId'}
       ORDER BY sign_ins.id DESC LIMIT @limit`,
      { before: before ?? Number.MAX_SAFE_INTEGER, userId, limit },
    );
    return rows.map((row) => ({ ...row, createdAt: toInstant(row.createdAt) }));
  }

  #store(request: Request, way: SignInWay, user: User | undefined, failure: string | null): void {
    const sql = 'INSERT INTO sign_ins (user_id, created_at, way, failure, address) VALUES (?, ?, ?, ?, ?)';
    try {
      this.db.unsynced(() => this.db.run(sql, user?.id ?? null, Date.now(), way, failure, request.ip ?? ''));
    } catch (error) {
      this.#log.error({ err: error }, 'a sign-in could not be noted');
    }
  }
}
