import { Store } from '../platform/database/database.ts';

/** Who someone is to a provider or a learning platform. Nothing else ever decides whose account they get. */
export interface IdentityKey {
  kind: 'oidc' | 'lti';
  issuer: string;
  subject: string;
}

export interface Identity extends IdentityKey {
  id: number;
  userId: number;
  label: string;
  /** An address that the provider has confirmed, or nothing. */
  email: string;
  givesRole: 0 | 1;
}

const SELECT_IDENTITY =
  'SELECT id, user_id AS userId, kind, issuer, subject, label, email, gives_role AS givesRole FROM identities';

export class Identities extends Store {
  find({ kind, issuer, subject }: IdentityKey): Identity | undefined {
    return this.db.get(
      `${SELECT_IDENTITY} WHERE kind = ? AND issuer = ? AND subject = ?`,
      kind,
      issuer,
      subject,
    );
  }

  ofUser(userId: number): Identity[] {
    return this.db.all(`${SELECT_IDENTITY} WHERE user_id = ? ORDER BY id`, userId);
  }

  add(userId: number, key: IdentityKey, label: string): Identity {
    const sql = 'INSERT INTO identities (user_id, kind, issuer, subject, label) VALUES (?, ?, ?, ?, ?)';
    this.db.run(sql, userId, key.kind, key.issuer, key.subject, label);
    return this.find(key) as Identity;
  }

  update({ id, label, email, givesRole }: Identity): void {
    this.db.run(
      'UPDATE identities SET label = ?, email = ?, gives_role = ? WHERE id = ?',
      label,
      email,
      givesRole,
      id,
    );
  }

  remove(id: number): void {
    this.db.run('DELETE FROM identities WHERE id = ?', id);
  }

  /** The one account whose provider has confirmed the address, or else the place that is reserved for it. */
  holderOf(email: string): { id: number; username: string } | undefined {
    const [holder, rival] = this.db.all<{ id: number; username: string }>(
      `SELECT id, username FROM users WHERE NOT disabled AND (reserved_for = @email
         OR id IN (SELECT user_id FROM identities WHERE email = @email AND email != ''))`,
      { email },
    );
    return rival ? undefined : holder;
  }
}
