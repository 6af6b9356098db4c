import { LRUCache } from 'lru-cache';
import { sha256 } from '../../judge/base/index.ts';
import type { Database } from '../platform/database/database.ts';

/** What tells one version of a problem from another, for its scores and for its readers. */
export interface Marking {
  maxScore: number;
  /** The same for versions that differ only in their prose and starter code, and so give the same scores. */
  key: string;
  /** The same for versions that have the same statement, attachments and samples. */
  textKey: string;
}

const PROSE = /^(statement|hints|solution|attachments|starter)\//;
const TEXT = /^(statement|attachments|data\/sample)\//;

function keyOf(hashes: Record<string, string>, isIncluded: (path: string) => boolean): string {
  const paths = Object.keys(hashes).filter(isIncluded).sort();
  return sha256(JSON.stringify(paths.map((path) => [path, hashes[path]]))).slice(0, 16);
}

export class Markings {
  readonly #db: Database;
  readonly #byVersion = new LRUCache<number, Marking>({ max: 10_000, memoMethod: (id) => this.#read(id) });

  constructor(db: Database) {
    this.#db = db;
  }

  of(versionId: number): Marking {
    return this.#byVersion.memo(versionId);
  }

  #read(versionId: number): Marking {
    const sql = 'SELECT max_score AS maxScore, files FROM problem_versions WHERE id = ?';
    const { maxScore, files } = this.#db.get(sql, versionId) as { maxScore: number; files: string };
    const hashes = JSON.parse(files);
    return {
      maxScore,
      key: keyOf(hashes, (path) => !PROSE.test(path)),
      textKey: keyOf(hashes, (path) => TEXT.test(path)),
    };
  }
}
