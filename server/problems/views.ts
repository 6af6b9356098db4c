import { canReplay } from '../../judge/explain/index.ts';
import type { Problem } from '../../judge/problem/index.ts';
import type { Viewer } from '../platform/http/access.ts';
import { toInstant } from '../platform/instant.ts';
import type { Catalogue, ProblemEntry } from './catalogue.ts';
import { offeredLanguages } from './offered-languages.ts';
import type { ProblemPolicy, Reading, Withholding } from './policy.ts';
import { describeFiles, filesAddress, showsDialogues } from './public-files.ts';
import type { ProblemDetail, ProblemSummary } from './schemas.ts';
import { chooseStatement, renderStatement, titleOf } from './statement.ts';
import type { ExecutorInfo } from './workbench/judge.ts';

export interface ReadingNeeds {
  executor: ExecutorInfo;
  catalogue: Catalogue;
  problemPolicy: ProblemPolicy;
  progress: {
    statuses(userId: number): Map<number, 'solved' | 'attempted'>;
    solverCount(problemId: number): number;
    acceptance(problemId: number): ProblemSummary['acceptance'];
  };
}

export function summariseProblems(
  { progress }: ReadingNeeds,
  viewer: Viewer,
  entries: ProblemEntry[],
): ProblemSummary[] {
  const statuses = viewer && progress.statuses(viewer.id);
  return entries.map((entry) => ({
    ...entry,
    status: statuses?.get(entry.id) ?? 'untried',
    solvedBy: progress.solverCount(entry.id),
    acceptance: progress.acceptance(entry.id),
  }));
}

/** A package's link is shown only if it is a web address, never a script. */
function safeOrigin({ origin }: Problem): ProblemDetail['origin'] {
  if (!origin) return null;
  return /^https?:\/\//i.test(origin.url ?? '') ? origin : { name: origin.name };
}

export function viewWithholding(withheld: Withholding | undefined): ProblemDetail['editorialWithheld'] {
  if (!withheld) return null;
  return { reason: withheld.reason, until: withheld.until === null ? null : toInstant(withheld.until) };
}

/** For a refusal's message. */
export function sayWhy({ reason, until }: Withholding): string {
  return until === null ? reason : `${reason}, until ${toInstant(until)}`;
}

export async function describeProblem(
  needs: ReadingNeeds,
  viewer: Viewer,
  entry: Reading,
  { wait: mayWait, lang: wanted }: { wait: boolean; lang: string[] },
): Promise<ProblemDetail> {
  const problem = await needs.catalogue.load(entry.versionId);
  const languages = await offeredLanguages(needs.executor, problem, mayWait);
  const policy = needs.problemPolicy;
  const explain = policy.accessTo('explain', viewer, entry, problem);
  const editorial = policy.accessTo('editorial', viewer, entry, problem);
  const statement = chooseStatement(problem, wanted);
  return {
    ...(summariseProblems(needs, viewer, [entry])[0] as ProblemSummary),
    ...(await renderStatement(problem, statement, filesAddress(entry))),
    ...describeFiles(problem, statement?.path, filesAddress(entry)),
    ...(statement && wanted.length > 0 && { title: await titleOf(problem, statement) }),
    statementLanguage: statement?.language ?? null,
    statementLanguages: problem.statements.map(({ language }) => language),
    contest: entry.contestId,
    isInteractive: problem.interactor !== undefined,
    samplesAreDialogues: showsDialogues(problem),
    sampleTestCount: problem.tests.filter(({ sample }) => sample).length,
    subtasks: problem.groups,
    canManage: policy.isStaffOf(viewer, entry),
    timeLimitMs: problem.limits.timeMs,
    memoryLimitMb: problem.limits.memoryMb,
    origin: safeOrigin(problem),
    signature: problem.signature ?? null,
    languages,
    replayLanguages: languages.map(({ id }) => id).filter((id) => canReplay(problem, id)),
    allowEngine: problem.allowEngine,
    allowExplain: explain.isOpen,
    explainWithheld: viewWithholding(explain.withheld),
    hasHints: policy.accessTo('hints', viewer, entry, problem).isOpen,
    hasEditorial: editorial.isOpen,
    editorialWithheld: viewWithholding(editorial.withheld),
  };
}
