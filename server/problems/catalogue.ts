import { statSync } from 'node:fs';
import { LRUCache } from 'lru-cache';
import type { PackageFile } from '../../judge/base/index.ts';
import { InputError } from '../../judge/base/index.ts';
import type { Difficulty, PackageFiles, Problem } from '../../judge/problem/index.ts';
import { readProblem } from '../../judge/problem/index.ts';
import { type Appointment, appointmentsWhere } from '../accounts/staff/staff.ts';
import type { Database } from '../platform/database/database.ts';
import type { FileStore } from './file-store.ts';
import { dropSurplusSaves } from './old-saves.ts';
import type { Visibility } from './schemas.ts';
import {
  filesAt,
  type Hashes,
  type Labels,
  type Listing,
  type StoredPackage,
  storeFiles,
  storePackage,
} from './stored-packages.ts';

/** A problem as the database lists it. `Catalogue.load` gives its content. */
export interface ProblemEntry {
  id: number;
  /** What the problem list calls it, once it has been public. */
  number: number | null;
  slug: string;
  visibility: Visibility;
  ownerId: number | null;
  /** Its co-authors. */
  staff: Appointment[];
  versionId: number;
  /** Whether it is public now, or ever was. */
  wasPublic: 0 | 1;
  /** A newer version that has been saved but not published. */
  editedVersionId: number | null;
  /** Null once the problem has been edited, and for one that was never shipped. */
  shippedHash: string | null;
  title: string;
  difficulty: Difficulty | null;
  tags: string[];
}

/** A file of a deleted problem, and when that problem first had it. */
export interface ReleasedFile {
  hash: string;
  namedAt: number;
}

type Row = Omit<ProblemEntry, 'tags' | 'staff'> & { tags: string; staff: string };

const SELECT_ENTRY = `
  SELECT problems.id, slug, visibility, owner_id AS ownerId, version_id AS versionId, was_public AS wasPublic,
         edited_version_id AS editedVersionId, shipped_hash AS shippedHash, title, difficulty, tags,
         ${appointmentsWhere('staff.problem_id = problems.id')} AS staff,
         (SELECT number FROM problem_numbers WHERE problem_id = problems.id) AS number
  FROM problems JOIN problem_versions ON problem_versions.id = version_id`;

function toEntry(row: Row): ProblemEntry {
  return { ...row, tags: JSON.parse(row.tags), staff: JSON.parse(row.staff) };
}

export function listVersion(db: Database, versionId: number): Listing {
  const sql = 'SELECT title, files FROM problem_versions WHERE id = ?';
  const row = db.get<{ title: string; files: string }>(sql, versionId);
  if (!row) throw new InputError(`There is no version ${versionId} of any problem`);
  return { title: row.title, hashes: JSON.parse(row.files) };
}

/** The site's problems, each a series of immutable versions. */
export class Catalogue {
  readonly #db: Database;
  readonly #files: FileStore;
  readonly #loaded: LRUCache<number, Problem>;
  #release: (files: ReleasedFile[]) => void = () => {};

  constructor(db: Database, files: FileStore) {
    this.#db = db;
    this.#files = files;
    this.#loaded = new LRUCache({
      max: 200,
      ignoreFetchAbort: true,
      fetchMethod: async (versionId) => {
        const { title, hashes } = this.listing(versionId);
        return readProblem(filesAt(files, hashes), title);
      },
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

  /** The entry with the title and tags of one of its other versions. */
  atVersion(entry: ProblemEntry, versionId: number): ProblemEntry {
    if (versionId === entry.versionId) return entry;
    const sql =
      'SELECT shipped_hash AS shippedHash, title, difficulty, tags FROM problem_versions WHERE id = ?';
    const version = this.#db.get(sql, versionId) as Pick<
      Row,
      'shippedHash' | 'title' | 'difficulty' | 'tags'
    >;
    return { ...entry, ...version, tags: JSON.parse(version.tags), versionId };
  }

  listing(versionId: number): Listing {
    return listVersion(this.#db, versionId);
  }

  load(versionId: number): Promise<Problem> {
    return this.#loaded.forceFetch(versionId);
  }

  /** The files of one of a problem's versions, or undefined if it has no such version. */
  filesOf(problemId: number, versionId: number): PackageFiles | undefined {
    const sql = 'SELECT files FROM problem_versions WHERE id = ? AND problem_id = ?';
    const row = this.#db.get<{ files: string }>(sql, versionId, problemId);
    return row && filesAt(this.#files, JSON.parse(row.files));
  }

  /** Whether some problem has had such a version, and none has now. */
  wasDropped(versionId: number): boolean {
    const sql = `SELECT @versionId BETWEEN 1 AND max(id) AND NOT EXISTS (SELECT 1 FROM problem_versions WHERE id = @versionId)
      FROM problem_versions`;
    return this.#db.count(sql, { versionId }) === 1;
  }

  storedFile(hash: string): PackageFile {
    return this.#files.file(hash);
  }

  /** Where a stored file lies, if it is there. Whoever reads it must check its hash. */
  pathOf(hash: string): string | undefined {
    return this.#files.has(hash) ? this.#files.pathOf(hash) : undefined;
  }

  sizeOf(file: PackageFile | undefined): number | undefined {
    return file?.hash ? statSync(this.#files.pathOf(file.hash), { throwIfNoEntry: false })?.size : undefined;
  }

  async storeFile(content: Buffer): Promise<PackageFile> {
    return this.storedFile(await this.#files.write(content));
  }

  /** Puts a package's files on disk, and returns their hashes by path. */
  storeFiles(files: PackageFiles): Promise<Hashes> {
    return storeFiles(this.#files, files);
  }

  storePackage(problem: Problem): Promise<StoredPackage> {
    return storePackage(this.#files, problem);
  }

  /** Call within the transaction that adds the problem's first version. */
  create(slug: string, visibility: Visibility, ownerId: number | null): number {
    return this.#db.insert(
      'INSERT INTO problems (slug, visibility, owner_id, was_public) VALUES (?, ?, ?, ?)',
      slug,
      visibility,
      ownerId,
      Number(visibility === 'public'),
    );
  }

  /** Makes a new version the current one. `hashes` comes from `storeFiles`. */
  addVersion(problemId: number, labels: Labels, hashes: Hashes, shippedHash: string | null): void {
    this.#db.transaction(() =>
      this.setCurrentVersion(problemId, this.#insertVersion(problemId, labels, hashes, shippedHash)),
    );
  }

  /** Keeps a new version for its author, while the current one goes on being judged. */
  addEditedVersion(problemId: number, labels: Labels, hashes: Hashes): void {
    const versionId = this.#insertVersion(problemId, labels, hashes, null);
    this.#db.run('UPDATE problems SET edited_version_id = ? WHERE id = ?', versionId, problemId);
  }

  setCurrentVersion(problemId: number, versionId: number): void {
    this.#db.run(
      'UPDATE problems SET version_id = ?, edited_version_id = NULL WHERE id = ?',
      versionId,
      problemId,
    );
  }

  setVisibility(problemId: number, visibility: Visibility): void {
    const sql = 'UPDATE problems SET visibility = ?, was_public = max(was_public, ?) WHERE id = ?';
    this.#db.run(sql, visibility, Number(visibility === 'public'), problemId);
    this.giveNumbers([{ id: problemId }]);
  }

  /** Numbers, in this order, those that have been public and have no number yet. */
  giveNumbers(problems: { id: number }[]): void {
    const sql = `INSERT INTO problem_numbers (problem_id) SELECT id FROM problems
      WHERE id = ? AND was_public AND id NOT IN (SELECT problem_id FROM problem_numbers)`;
    this.#db.transaction(() => {
      for (const { id } of problems) this.#db.run(sql, id);
    });
  }

  /** A shipped problem would only come back at the next start. */
  canDelete(problemId: number): boolean {
    const isKept = this.#db.count(
      `SELECT EXISTS (SELECT 1 FROM submissions WHERE problem_id = @problemId)
         OR EXISTS (SELECT 1 FROM contest_problems WHERE problem_id = @problemId)
         OR EXISTS (SELECT 1 FROM clarifications WHERE problem_id = @problemId)
         OR EXISTS (SELECT 1 FROM problem_versions WHERE problem_id = @problemId AND shipped_hash IS NOT NULL)`,
      { problemId },
    );
    return !isKept;
  }

  /** `listener` is called within the transaction that deletes a problem, so it should only plan its work. */
  onRelease(listener: (files: ReleasedFile[]) => void): void {
    this.#release = listener;
  }

  /** Call within a transaction. */
  delete(problemId: number): void {
    const sql = `SELECT value AS hash, min(created_at) AS namedAt FROM problem_versions, json_each(files)
      WHERE problem_id = ? GROUP BY value`;
    this.#release(this.#db.all(sql, problemId));
    this.#db.run('UPDATE problems SET version_id = NULL, edited_version_id = NULL WHERE id = ?', problemId);
    this.#db.run('DELETE FROM problem_versions WHERE problem_id = ?', problemId);
    this.#db.run('DELETE FROM problems WHERE id = ?', problemId);
  }

  #insertVersion(problemId: number, labels: Labels, hashes: Hashes, shippedHash: string | null): number {
    const { title, difficulty = null, tags, maxScore } = labels;
    dropSurplusSaves(this.#db, problemId);
    return this.#db.insert(
      `INSERT INTO problem_versions (problem_id, shipped_hash, title, difficulty, tags, max_score, created_at, files)
       VALUES (@problemId, @shippedHash, @title, @difficulty, @tags, @maxScore, @now, @files)`,
      {
        problemId,
        shippedHash,
        title,
        difficulty,
        tags: JSON.stringify(tags),
        maxScore,
        now: Date.now(),
        files: JSON.stringify(hashes),
      },
    );
  }
}
