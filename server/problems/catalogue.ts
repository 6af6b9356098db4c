import { LRUCache } from 'lru-cache';
import type { Executor } from '../../judge/executor.ts';
import type { PackageFiles } from '../../judge/packages/package-files.ts';
import { PackagePrograms } from '../../judge/packages/package-programs.ts';
import type { Difficulty, Problem } from '../../judge/packages/problem.ts';
import { readProblem } from '../../judge/packages/read-problem.ts';
import type { Database } from '../database/database.ts';
import type { FileStore } from './file-store.ts';

export type Visibility = 'draft' | 'private' | 'public';

/** A problem as the database lists it. `Catalogue.load` gives its content. */
export interface ProblemEntry {
  id: number;
  slug: string;
  visibility: Visibility;
  ownerId: number | null;
  versionId: number;
  /** Null once the problem has been edited, and for one that was never shipped. */
  shippedHash: string | null;
  title: string;
  difficulty: Difficulty | null;
  tags: string[];
}

type Row = Omit<ProblemEntry, 'tags'> & { tags: string };

const SELECT_ENTRY = `
  SELECT problems.id, slug, visibility, owner_id AS ownerId, version_id AS versionId,
         shipped_hash AS shippedHash, title, difficulty, tags
  FROM problems JOIN problem_versions ON problem_versions.id = version_id`;

function toEntry(row: Row): ProblemEntry {
  return { ...row, tags: JSON.parse(row.tags) };
}

/** The site's problems, each a series of immutable versions. */
export class Catalogue {
  readonly #db: Database;
  readonly #files: FileStore;
  readonly #loaded: LRUCache<number, PackagePrograms>;

  constructor(db: Database, files: FileStore, executor: Executor) {
    this.#db = db;
    this.#files = files;
    this.#loaded = new LRUCache({
      max: 200,
      ignoreFetchAbort: true,
      fetchMethod: async (versionId) => new PackagePrograms(executor, await this.#readVersion(versionId)),
    });
  }

  list(): ProblemEntry[] {
    return this.#db.all<Row>(`${SELECT_ENTRY} ORDER BY problems.id`).map(toEntry);
  }

  find(slug: string): ProblemEntry | undefined {
    const row = this.#db.get<Row>(`${SELECT_ENTRY} WHERE slug = ?`, slug);
    return row && toEntry(row);
  }

  byId(problemId: number): ProblemEntry {
    return toEntry(this.#db.get<Row>(`${SELECT_ENTRY} WHERE problems.id = ?`, problemId) as Row);
  }

  async load(versionId: number): Promise<Problem> {
    return (await this.programs(versionId)).problem;
  }

  programs(versionId: number): Promise<PackagePrograms> {
    return this.#loaded.forceFetch(versionId);
  }

  /** Puts a package's files on disk, and returns their hashes by path. */
  async storeFiles(files: PackageFiles): Promise<Record<string, string>> {
    const stored = [...files].map(async ([path, { hash, read }]) => {
      return [path, hash && this.#files.has(hash) ? hash : await this.#files.write(await read())];
    });
    return Object.fromEntries(await Promise.all(stored));
  }

  /** Call within the transaction that adds the problem's first version. */
  create(slug: string, visibility: Visibility, ownerId: number | null): number {
    return this.#db.insert(
      'INSERT INTO problems (slug, visibility, owner_id) VALUES (?, ?, ?)',
      slug,
      visibility,
      ownerId,
    );
  }

  /** Makes a new version the current one. `hashes` comes from `storeFiles`. */
  addVersion(
    problemId: number,
    problem: Problem,
    hashes: Record<string, string>,
    shippedHash: string | null,
  ): number {
    return this.#db.transaction(() => {
      const versionId = this.#db.insert(
        `INSERT INTO problem_versions (problem_id, shipped_hash, title, difficulty, tags, max_score, created_at, files)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
        problemId,
        shippedHash,
        problem.title,
        problem.difficulty ?? null,
        JSON.stringify(problem.tags),
        problem.maxScore,
        Date.now(),
        JSON.stringify(hashes),
      );
      this.#db.run('UPDATE problems SET version_id = ? WHERE id = ?', versionId, problemId);
      return versionId;
    });
  }

  #readVersion(versionId: number): Promise<Problem> {
    const sql = 'SELECT title, files FROM problem_versions WHERE id = ?';
    const { title, files } = this.#db.get(sql, versionId) as { title: string; files: string };
    const hashes = Object.entries<string>(JSON.parse(files));
    return readProblem(new Map(hashes.map(([path, hash]) => [path, this.#files.file(hash)])), title);
  }
}
