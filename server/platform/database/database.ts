import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError, messageOf } from '../../../judge/base/index.ts';
import { migrate } from './migrate.ts';

export const DATABASE_FILE = 'powjudge.db';

/** For searching whatever the letter case and accents. SQLite's own `lower` knows only ASCII. */
function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The site's only state. Statements are prepared once, and values always travel as parameters. */
export class Database {
  readonly #connection: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();

  /** Creates the folder and the database if need be, and migrates it. */
  static open(dataFolder: string): Database {
    const path = join(dataFolder, DATABASE_FILE);
    let connection: Sqlite.Database | undefined;
    try {
      mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
      connection = new Sqlite(path);
      connection.pragma('journal_mode = WAL');
      // A commit must survive a power cut, because a submission is acknowledged right after it.
      connection.pragma('synchronous = FULL');
      connection.pragma('foreign_keys = ON');
      connection.function('folded', { deterministic: true }, folded);
      migrate(connection);
      return new Database(connection);
    } catch (error) {
      connection?.close();
      throw new InputError(`Cannot open ${path}: ${messageOf(error)}`);
    }
  }

  private constructor(connection: Sqlite.Database) {
    this.#connection = connection;
  }

  get<Row>(sql: string, ...parameters: unknown[]): Row | undefined {
    const statement = this.#prepare(sql);
    // A write commits after its last row. The driver's `get` stops at the first, and would not report a failed commit.
    const row = statement.readonly ? statement.get(...parameters) : statement.all(...parameters)[0];
    return row as Row | undefined;
  }

  all<Row>(sql: string, ...parameters: unknown[]): Row[] {
    return this.#prepare(sql).all(...parameters) as Row[];
  }

  /** The first column of the first row, for a query that gives one number. No row counts as 0. */
  count(sql: string, ...parameters: unknown[]): number {
    return Number(Object.values(this.get<object>(sql, ...parameters) ?? {})[0] ?? 0);
  }

  /** Returns how many rows changed. */
  run(sql: string, ...parameters: unknown[]): number {
    return this.#prepare(sql).run(...parameters).changes;
  }

  /** Returns the new row's id. */
  insert(sql: string, ...parameters: unknown[]): number {
    return Number(this.#prepare(sql).run(...parameters).lastInsertRowid);
  }

  transaction<Result>(work: () => Result): Result {
    return this.#connection.transaction(work).immediate();
  }

  /** For writes that a power cut may undo at no cost. They do not wait for the disk. */
  unsynced<Result>(work: () => Result): Result {
    if (this.#connection.inTransaction) return work();
    this.#connection.pragma('synchronous = NORMAL');
    try {
      return work();
    } finally {
      this.#connection.pragma('synchronous = FULL');
    }
  }

  get isInTransaction(): boolean {
    return this.#connection.inTransaction;
  }

  /** Lets this connection's SQL call a function, which must not use the database. */
  define(name: string, call: (...values: number[]) => void): void {
    this.#connection.function(name, { varargs: true }, call);
  }

  [Symbol.dispose](): void {
    this.#connection.close();
  }

  #prepare(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

/** The base of a class that keeps one kind of thing in the database. */
export class Store {
  protected readonly db: Database;

  constructor(db: Database) {
    this.db = db;
  }
}
