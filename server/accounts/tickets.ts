import { sha256 } from '../../judge/base/index.ts';
import { type Database, Store } from '../platform/database/database.ts';
import { createSecret } from './credentials.ts';

const IS_LIVE = 'secret_hash = ? AND kind = ? AND expires_at > ?';

/** Short-lived secrets of one kind, each of which stands for some data. Only their hashes are stored. */
export class Tickets<Data> extends Store {
  readonly #kind: string;
  readonly #lifetimeMs: number;

  constructor(db: Database, kind: string, lifetimeMs: number) {
    super(db);
    this.#kind = kind;
    this.#lifetimeMs = lifetimeMs;
  }

  /** Returns the secret. One that is issued to a user goes when their account is reset or erased. */
  issue(data: Data, userId: number | null = null, secret = createSecret()): string {
    const sql = 'INSERT INTO tickets (secret_hash, kind, user_id, data, expires_at) VALUES (?, ?, ?, ?, ?)';
    const values = [sha256(secret), this.#kind, userId, JSON.stringify(data), Date.now() + this.#lifetimeMs];
    this.db.unsynced(() => this.db.run(sql, ...values));
    return secret;
  }

  read(secret: string): Data | undefined {
    return this.#dataFrom(`SELECT data FROM tickets WHERE ${IS_LIVE}`, secret);
  }

  /** Reads it and uses it up. */
  take(secret: string): Data | undefined {
    return this.db.unsynced(() =>
      this.#dataFrom(`DELETE FROM tickets WHERE ${IS_LIVE} RETURNING data`, secret),
    );
  }

  /** Those that can still be used. */
  heldBy(userId: number): Data[] {
    const sql = 'SELECT data FROM tickets WHERE user_id = ? AND kind = ? AND expires_at > ?';
    const rows = this.db.all<{ data: string }>(sql, userId, this.#kind, Date.now());
    return rows.map(({ data }) => JSON.parse(data));
  }

  revokeAllOf(userId: number): void {
    this.db.run('DELETE FROM tickets WHERE user_id = ? AND kind = ?', userId, this.#kind);
  }

  #dataFrom(sql: string, secret: string): Data | undefined {
    const row = this.db.get<{ data: string }>(sql, sha256(secret), this.#kind, Date.now());
    return row && JSON.parse(row.data);
  }
}
