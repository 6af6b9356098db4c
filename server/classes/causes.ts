// Why a submission failed, in terms that the same mistake by another student shares.

import { LRUCache } from 'lru-cache';
import type { Verdict } from '../../judge/base/index.ts';
import type { Slip } from '../../judge/judging/index.ts';
import type { Judgements, StoredJudgement } from '../submissions/judgements.ts';

export interface Cause {
  /** Equal for failures that belong together. */
  key: string;
  kind: 'mistake' | 'error' | 'test';
  verdict: Verdict;
  title: string;
}

const MAX_TITLE_LENGTH = 140;

/** The compiler's first complaint, without its place or the names in it, which differ from student to student. */
function compileError(message: string): string {
  const lines = message.split('\n').filter((line) => line.trim() !== '');
  const first = lines.find((line) => /error\b.*:/i.test(line)) ?? lines[0] ?? '';
  return first
    .replace(/^.*?\berror\b[^:]*: */i, '')
    .replace(/^\S*:\d+(:\d+)?:? *|^line \d+[^:]*: *|\(?\b(detected )?(at|on) line \d+\)?/gi, '')
    .replace(/['‘"`]\w+['’"`]/g, '…')
    .trim();
}

/** It never quotes a test, since the staff of a contest may not be the problem's. */
function causeOf({ verdict, message, tests, slips = [], versionId }: StoredJudgement): Cause {
  const cause = (kind: Cause['kind'], title: string, key = title) => ({
    kind,
    verdict,
    title: title.slice(0, MAX_TITLE_LENGTH),
    key: `${kind} ${key}`,
  });
  // A warning need not be what made it fail.
  const slip = slips.find(({ kind }) => kind !== 'warning');
  if (slip) return cause('mistake', SLIP_TITLES[slip.kind]);
  if (verdict === 'CE') return cause('error', compileError(message));
  const index = tests.findIndex((test) => test.verdict === verdict);
  const test = tests[index];
  if (!test) return cause('error', 'No single test gave the verdict', verdict);
  if (verdict === 'RTE' && test.summary)
    return cause('error', test.summary.replace(/,? *\(?(at|on) line \d+(, column \d+)?\)?/gi, ''));
  return cause(
    'test',
    `${test.sample ? 'Sample' : 'Test'} ${index + 1}`,
    `${verdict} ${versionId} ${test.name}`,
  );
}

const SLIP_TITLES: Record<Slip['kind'], string> = {
  'extra-output': 'Prints a prompt or a debug line',
  'number-format': 'Prints a number in the wrong form',
  'result-type': 'Returns the wrong type',
  file: 'Reads or writes a file',
  'python-2': 'Is written for Python 2',
  'windows-format': 'Uses a format of Windows, such as %I64d',
  'thread-error': 'Fails in a thread',
  warning: 'Has a warning from the compiler',
};

/** A judgement never changes, so its cause is read once. */
export class Causes {
  readonly #byJudgement: LRUCache<number, Cause>;

  constructor(judgements: Judgements) {
    const memoMethod = (id: number) => causeOf(judgements.find(id) as StoredJudgement);
    this.#byJudgement = new LRUCache({ max: 200_000, memoMethod });
  }

  of(judgementId: number): Cause {
    return this.#byJudgement.memo(judgementId);
  }
}
