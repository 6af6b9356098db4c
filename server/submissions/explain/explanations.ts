import { Store } from '../../platform/database/database.ts';
import type { ExplanationView } from '../explanation-schemas.ts';

/** All that an explanation depends on. */
export interface ExplanationKey {
  submissionId: number;
  judgementId: number | null;
  versionId: number;
  isSafe: boolean;
}

const parametersOf = (key: ExplanationKey) => ({ ...key, isSafe: Number(key.isSafe) });

/** Keeps explanations, so that a reload does not lose them. */
export class Explanations extends Store {
  find(key: ExplanationKey): ExplanationView | undefined {
    const row = this.db.get<{ result: string }>(
      `SELECT result FROM explanations WHERE submission_id = @submissionId AND is_safe = @isSafe
         AND judgement_id = @judgementId AND version_id = @versionId`,
      parametersOf(key),
    );
    return row && JSON.parse(row.result);
  }

  keep(key: ExplanationKey, explanation: ExplanationView): void {
    this.db.run(
      `INSERT OR REPLACE INTO explanations (submission_id, is_safe, judgement_id, version_id, result)
       VALUES (@submissionId, @isSafe, @judgementId, @versionId, @result)`,
      { ...parametersOf(key), result: JSON.stringify(explanation) },
    );
  }
}
