import { type Database, Store } from './database.ts';

/** One value that is kept from visitors, and may hold a secret. */
export class PrivateSetting<Value> extends Store {
  readonly #name: string;

  constructor(db: Database, name: string) {
    super(db);
    this.#name = name;
  }

  get(): Value | undefined {
    const row = this.db.get<{ value: string }>(
      'SELECT value FROM private_settings WHERE name = ?',
      this.#name,
    );
    return row && JSON.parse(row.value);
  }

  set(value: Value): void {
    this.db.run(
      'REPLACE INTO private_settings (name, value) VALUES (?, ?)',
      this.#name,
      JSON.stringify(value),
    );
  }

  clear(): void {
    this.db.run('DELETE FROM private_settings WHERE name = ?', this.#name);
  }
}
