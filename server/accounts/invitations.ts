import { sha256 } from '../../judge/base/index.ts';
import { Store } from '../platform/database/database.ts';
import { HttpError } from '../platform/http/http-error.ts';
import { DAY_MS, toInstant } from '../platform/instant.ts';
import { createSecret } from './credentials.ts';
import type { Invitation, SiteSettings } from './site-schemas.ts';

const IS_LIVE = 'uses_left > 0 AND expires_at > ?';

export class Invitations extends Store {
  /** Returns the secret, which is not stored. */
  create(
    { note, uses, days }: { note: string; uses: number; days: number },
    email: string | null = null,
  ): string {
    const secret = createSecret();
    const sql =
      'INSERT INTO invitations (secret_hash, note, uses_left, expires_at, email) VALUES (?, ?, ?, ?, ?)';
    this.db.run(sql, sha256(secret), note, uses, Date.now() + days * DAY_MS, email);
    return secret;
  }

  list(): Invitation[] {
    const rows = this.db.all<Omit<Invitation, 'expiresAt'> & { expiresAt: number }>(
      `SELECT id, note, uses_left AS usesLeft, expires_at AS expiresAt FROM invitations WHERE ${IS_LIVE} ORDER BY id DESC`,
      Date.now(),
    );
    return rows.map((row) => ({ ...row, expiresAt: toInstant(row.expiresAt) }));
  }

  /** For one that never reached anybody. */
  withdraw(secret: string): void {
    this.db.run('DELETE FROM invitations WHERE secret_hash = ?', sha256(secret));
  }

  revoke(id: number): boolean {
    return this.db.run('DELETE FROM invitations WHERE id = ?', id) > 0;
  }

  /**
   * Throws unless someone may sign up now. Call within the transaction that creates their account. Returns the address
   * that their invitation was mailed to.
   */
  admit(registration: SiteSettings['registration'], secret: string | undefined): string | null {
    if (registration === 'closed')
      throw new HttpError(403, 'registration-closed', 'Signing up is closed. Ask an admin for an account');
    const sql = `UPDATE invitations SET uses_left = uses_left - 1 WHERE secret_hash = ? AND ${IS_LIVE} RETURNING email`;
    const used = secret ? this.db.get<{ email: string | null }>(sql, sha256(secret), Date.now()) : undefined;
    if (used || registration === 'open') return used?.email ?? null;
    const cause = secret
      ? 'This invitation has expired or been used up'
      : 'Signing up needs an invitation link';
    throw new HttpError(403, 'invitation-needed', cause);
  }
}
