// Every save is a version that lists all of a problem's files, so those that nothing refers to are dropped.
import type { Database } from '../platform/database/database.ts';

/** An open editor goes on from the revision that it has read, which others' saves may have passed. */
const KEPT_SAVES = 10;

const USERS_OF_VERSIONS = ['submissions', 'judgements', 'rejudge_items', 'rejudge_plans', 'contest_problems'];

const IS_UNUSED = `shipped_hash IS NULL
  AND NOT EXISTS (SELECT 1 FROM problems WHERE id = saves.problem_id AND saves.id IN (version_id, edited_version_id))
  AND ${USERS_OF_VERSIONS.map((table) => `NOT EXISTS (SELECT 1 FROM ${table} WHERE version_id = saves.id)`).join(' AND ')}`;

export function dropSurplusSaves(db: Database, problemId: number): void {
  db.run(
    `DELETE FROM problem_versions WHERE id IN (
       SELECT id FROM problem_versions AS saves WHERE problem_id = ? AND ${IS_UNUSED}
       ORDER BY id DESC LIMIT -1 OFFSET ${KEPT_SAVES})`,
    problemId,
  );
}

/** Returns how many went. */
export function dropSavesReplacedBefore(db: Database, time: number): number {
  return db.run(
    `DELETE FROM problem_versions AS saves WHERE ${IS_UNUSED} AND ? > coalesce(
       (SELECT created_at FROM problem_versions WHERE problem_id = saves.problem_id AND id > saves.id ORDER BY id LIMIT 1),
       saves.created_at)`,
    time,
  );
}
