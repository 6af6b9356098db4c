import { Store } from '../platform/database/database.ts';
import { toInstant } from '../platform/instant.ts';
import type { AuditEntry } from './site-schemas.ts';

type StoredEntry = Omit<AuditEntry, 'createdAt' | 'isAutomatic'> & { createdAt: number; isAutomatic: 0 | 1 };

/** What staff have done, and whom the server has locked out. No entry is removed, but one follows the name of its subject. */
export class AuditLog extends Store {
  /** `action` reads before its subject, as in "published" "two-sum". Without an actor, it was the command line. */
  record(actor: { id: number } | undefined, action: string, subject: string, detail = ''): void {
    const sql = 'INSERT INTO audit_log (user_id, created_at, action, subject, detail) VALUES (?, ?, ?, ?, ?)';
    this.db.run(sql, actor?.id ?? null, Date.now(), action, subject, detail);
  }

  /** For what the server does by itself. */
  recordAutomatic(action: string, subject: string, detail: string): void {
    const sql =
      'INSERT INTO audit_log (is_automatic, created_at, action, subject, detail) VALUES (1, ?, ?, ?, ?)';
    this.db.run(sql, Date.now(), action, subject, detail);
  }

  /** Newest first. */
  list(before: number | undefined, limit: number): AuditEntry[] {
    const rows = this.db.all<StoredEntry>(
      `SELECT audit_log.id, username, audit_log.created_at AS createdAt, action, subject, detail,
              is_automatic AS isAutomatic
       FROM audit_log LEFT JOIN users ON users.id = user_id WHERE audit_log.id < ? ORDER BY audit_log.id DESC LIMIT ?`,
      before ?? Number.MAX_SAFE_INTEGER,
      limit,
    );
    return rows.map((row) => ({
      ...row,
      isAutomatic: row.isAutomatic === 1,
      createdAt: toInstant(row.createdAt),
    }));
  }
}
