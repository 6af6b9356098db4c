import type { Database } from '../database/database.ts';
import { HttpError } from '../http/http-error.ts';
import { hashPassword, passwordMatches } from './passwords.ts';
import type { Role, User } from './schemas.ts';

export interface StoredUser extends User {
  createdAt: number;
}

export class Users {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  find(username: string): StoredUser | undefined {
    return this.#db.get(
      'SELECT id, username, role, created_at AS createdAt FROM users WHERE username = ?',
      username,
    );
  }

  hasAdmin(): boolean {
    return this.#db.count("SELECT EXISTS (SELECT 1 FROM users WHERE role = 'admin')") === 1;
  }

  async create(username: string, password: string, role: Role): Promise<User> {
    this.#requireFree(username);
    const hash = await hashPassword(password);
    return this.#db.transaction(() => {
      // Someone may have taken the name while the password was being hashed.
      this.#requireFree(username);
      const sql = 'INSERT INTO users (username, password_hash, role, created_at) VALUES (?, ?, ?, ?)';
      return { id: this.#db.insert(sql, username, hash, role, Date.now()), username, role };
    });
  }

  /** The user with that name and password, if there is one. */
  async authenticate(username: string, password: string): Promise<User | undefined> {
    const row = this.#db.get<{ hash: string }>(
      'SELECT password_hash AS hash FROM users WHERE username = ?',
      username,
    );
    return row && (await passwordMatches(password, row.hash)) ? this.find(username) : undefined;
  }

  /** Also signs the user out everywhere. */
  async setPassword(userId: number, password: string): Promise<void> {
    const hash = await hashPassword(password);
    this.#db.transaction(() => {
      this.#db.run('UPDATE users SET password_hash = ? WHERE id = ?', hash, userId);
      this.#db.run('DELETE FROM sessions WHERE user_id = ?', userId);
    });
  }

  #requireFree(username: string): void {
    if (this.find(username))
      throw new HttpError(409, 'username-taken', `username: ${username} is taken`, 'username');
  }
}
