import { sha256 } from '../../judge/base/index.ts';
import { Store } from '../platform/database/database.ts';
import type { Role, User } from '../platform/http/access.ts';
import { HttpError } from '../platform/http/http-error.ts';
import { createSecret } from './credentials.ts';
import { hashPassword, isHashingIdle, isOutdated, passwordMatches, rehashPassword } from './passwords.ts';

export interface StoredUser extends User {
  createdAt: number;
  disabled: 0 | 1;
  isListed: 0 | 1;
  hasPassword: 0 | 1;
  /** Only a confirmed one. */
  email: string | null;
  erased: 'anonymised' | 'deleted' | null;
}

interface StoredPassword {
  hash: string;
  stamp: string;
}

const SELECT_USER = `
  SELECT id, username, role, disabled, is_listed AS isListed, created_at AS createdAt,
         password_hash != '' AS hasPassword, email, erased
  FROM users`;

export class Users extends Store {
  find(username: string): StoredUser | undefined {
    return this.db.get(`${SELECT_USER} WHERE username = ?`, username);
  }

  byId(id: number): StoredUser | undefined {
    return this.db.get(`${SELECT_USER} WHERE id = ?`, id);
  }

  withEmail(email: string): StoredUser[] {
    return this.db.all(`${SELECT_USER} WHERE email = ?`, email);
  }

  reservedFor(email: string): StoredUser | undefined {
    return this.db.get(`${SELECT_USER} WHERE reserved_for = ? AND NOT disabled`, email);
  }

  /** Newest first. */
  search(
    { search, role, before }: { search: string; role?: Role | undefined; before?: number | undefined },
    limit: number,
  ): StoredUser[] {
    return this.db.all(
      `${SELECT_USER} WHERE instr(lower(username), ?) AND role = coalesce(?, role) AND id < ?
       AND erased IS NOT 'deleted' ORDER BY id DESC LIMIT ?`,
      search.toLowerCase(),
      role ?? null,
      before ?? Number.MAX_SAFE_INTEGER,
      limit,
    );
  }

  change(id: number, { role, disabled }: { role?: Role | undefined; disabled?: boolean | undefined }): void {
    const sql = 'UPDATE users SET role = coalesce(?, role), disabled = coalesce(?, disabled) WHERE id = ?';
    this.db.run(sql, role ?? null, disabled === undefined ? null : Number(disabled), id);
  }

  setListed(id: number, isListed: boolean): void {
    this.db.run('UPDATE users SET is_listed = ? WHERE id = ?', Number(isListed), id);
  }

  setEmail(id: number, email: string | null): void {
    this.db.run('UPDATE users SET email = ? WHERE id = ?', email, id);
  }

  /** Only the account: `renameAccount` also changes what has copied the name. */
  setUsername(id: number, username: string): void {
    if (this.find(username)?.id !== id) this.#requireFree(username);
    this.db.run('UPDATE users SET username = ? WHERE id = ?', username, id);
  }

  firstAdmin(): StoredUser | undefined {
    return this.byId(this.db.count("SELECT min(id) FROM users WHERE role = 'admin' AND NOT disabled"));
  }

  hasAdmin(): boolean {
    return this.db.count("SELECT EXISTS (SELECT 1 FROM users WHERE role = 'admin' AND NOT disabled)") === 1;
  }

  /** `alongside` runs in the same transaction, and can throw to prevent it. */
  async create(
    username: string,
    password: string,
    role: Role,
    alongside?: (id: number) => void,
  ): Promise<User> {
    this.#requireFree(username);
    const hash = await hashPassword(password);
    return this.db.transaction(() => {
      // Someone may have taken the name while the password was being hashed.
      this.#requireFree(username);
      const sql = 'INSERT INTO users (username, password_hash, role, created_at) VALUES (?, ?, ?, ?)';
      const id = this.db.insert(sql, username, hash, role, Date.now());
      alongside?.(id);
      return { id, username, role };
    });
  }

  /** The user with that name and password, if there is one. An outdated hash is then replaced. */
  async authenticate(username: string, password: string): Promise<StoredUser | undefined> {
    const { id, hasPassword } = this.find(username) ?? {};
    if (id === undefined || !hasPassword) return undefined;
    const stored = this.#passwordOf(id);
    if (!(await passwordMatches(password, stored.hash))) return undefined;
    if (isOutdated(stored.hash)) {
      const canWait = isHashingIdle();
      // If this fails the old hash still works, and the next sign-in tries again.
      const renewal = this.#renewHash(id, password, stored).catch(() => {});
      // In a crowd, everyone gets in first.
      if (canWait) await renewal;
    }
    // The password may have been changed while it was being hashed.
    return this.passwordStampOf(id) === stored.stamp ? this.byId(id) : undefined;
  }

  /** A secret of the account's own that changes with its password. The user must exist. */
  passwordStampOf(userId: number): string {
    return this.#passwordOf(userId).stamp;
  }

  /** The user's own change. It ends their sessions, and leaves their scripts' tokens working. */
  async changePassword(userId: number, password: string): Promise<void> {
    this.#replaceHash(userId, await hashPassword(password), { isOneTime: false, isReset: false });
  }

  /** Takes the account back from whoever holds it, so its tokens and its address go with its sessions. */
  async resetPassword(userId: number, password: string): Promise<void> {
    this.resetToHash(userId, await hashPassword(password));
  }

  resetToHash(userId: number, hash: string): void {
    this.#replaceHash(userId, hash, { isOneTime: false, isReset: true });
  }

  /** Once the owner has another way in, whoever else saw the slip must lose theirs. */
  dropOneTimePassword(userId: number): void {
    if (this.mustChoosePassword(userId)) this.resetToHash(userId, '');
  }

  /** For someone whom a provider or a platform signs in. Call as `createUnlisted`. */
  createWithoutPassword(username: string): number {
    const id = this.createUnlisted(username, '', { mustChoosePassword: false });
    this.db.run('UPDATE users SET password_stamp = ? WHERE id = ?', createSecret(), id);
    return id;
  }

  /** Until its owner has entered it, the account also goes to whoever the provider confirms to have that address. */
  reserve(id: number, email: string): void {
    if (!this.reservedFor(email))
      this.db.run('UPDATE users SET reserved_for = ?, must_choose_password = 1 WHERE id = ?', email, id);
  }

  /** Call within a transaction that has found the username free. Its owner did not ask for it, so it is unlisted. */
  createUnlisted(
    username: string,
    hash: string,
    { mustChoosePassword }: { mustChoosePassword: boolean },
  ): number {
    const sql = `INSERT INTO users (username, password_hash, role, created_at, must_choose_password, is_listed)
                 VALUES (?, ?, 'user', ?, ?, 0)`;
    return this.db.insert(sql, username, hash, Date.now(), Number(mustChoosePassword));
  }

  createWithOneTimePassword(username: string, hash: string): number {
    return this.createUnlisted(username, hash, { mustChoosePassword: true });
  }

  resetToOneTimePassword(userId: number, hash: string): void {
    this.#replaceHash(userId, hash, { isOneTime: true, isReset: true });
  }

  mustChoosePassword(userId: number): boolean {
    return this.db.count('SELECT must_choose_password FROM users WHERE id = ?', userId) === 1;
  }

  #passwordOf(userId: number): StoredPassword {
    const sql = 'SELECT password_hash AS hash, password_stamp AS stamp FROM users WHERE id = ?';
    const { hash, stamp } = this.db.get(sql, userId) as { hash: string; stamp: string | null };
    return { hash, stamp: stamp ?? sha256(`${userId} ${hash}`) };
  }

  /** The password stays the same, and so does all that hangs on it. A change made in the meantime stands. */
  async #renewHash(userId: number, password: string, old: StoredPassword): Promise<void> {
    const hash = await rehashPassword(password);
    const sql = 'UPDATE users SET password_hash = ?, password_stamp = ? WHERE id = ? AND password_hash = ?';
    this.db.unsynced(() => this.db.run(sql, hash, old.stamp, userId, old.hash));
  }

  #replaceHash(
    userId: number,
    hash: string,
    { isOneTime, isReset }: { isOneTime: boolean; isReset: boolean },
  ): void {
    this.db.transaction(() => {
      const sql = `UPDATE users SET password_hash = ?, password_stamp = ?, must_choose_password = ?, reserved_for = NULL
        WHERE id = ?`;
      this.db.run(sql, hash, hash ? null : createSecret(), Number(isOneTime), userId);
      for (const table of ['sessions', 'tickets', ...(isReset ? ['api_tokens'] : [])])
        this.db.run(`DELETE FROM ${table} WHERE user_id = ?`, userId);
      if (isReset) this.setEmail(userId, null);
    });
  }

  #requireFree(username: string): void {
    if (this.find(username))
      throw new HttpError(409, 'username-taken', `username: ${username} is taken`, 'username');
  }
}
