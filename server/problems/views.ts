import { posix } from 'node:path';
import { languageOfFile, limitsFor, templateFor } from '../../judge/compile/languages.ts';
import { readText } from '../../judge/packages/package-files.ts';
import type { Problem } from '../../judge/packages/problem.ts';
import type { User } from '../accounts/schemas.ts';
import { renderMarkdown } from '../markdown.ts';
import type { Services } from '../services.ts';
import type { ProblemEntry } from './catalogue.ts';
import { describeFiles, fileAddress } from './public-files.ts';
import type { Editorial, ProblemDetail, ProblemSummary } from './schemas.ts';
import { renderStatement } from './statement.ts';

export function summariseProblems(
  { progress }: Services,
  viewer: User | undefined,
  entries: ProblemEntry[],
): ProblemSummary[] {
  const statuses = viewer && progress.statuses(viewer.id);
  return entries.map((entry) => ({
    ...entry,
    status: statuses?.get(entry.id) ?? 'untried',
    solvedBy: progress.solverCount(entry.id),
  }));
}

/** A package's link is shown only if it is a web address, never a script. */
function safeOrigin({ origin }: Problem): ProblemDetail['origin'] {
  if (!origin) return null;
  return /^https?:\/\//i.test(origin.url ?? '') ? origin : { name: origin.name };
}

export async function describeProblem(
  services: Services,
  viewer: User | undefined,
  entry: ProblemEntry,
): Promise<ProblemDetail> {
  const problem = await services.catalogue.load(entry.versionId);
  const languages = (await services.executor.languages).filter(({ available }) => available);
  return {
    ...(summariseProblems(services, viewer, [entry])[0] as ProblemSummary),
    ...(await renderStatement(problem, entry.slug)),
    ...describeFiles(problem, entry.slug),
    isInteractive: problem.interactor !== undefined,
    sampleTestCount: problem.tests.filter(({ sample }) => sample).length,
    subtasks: problem.groups,
    canManage: services.policy.isStaffOf(viewer, entry),
    timeLimitMs: problem.limits.timeMs,
    memoryLimitMb: problem.limits.memoryMb,
    origin: safeOrigin(problem),
    signature: problem.signature ?? null,
    languages: languages.map(({ id, name }) => ({
      id,
      name,
      template: templateFor(problem, id),
      timeLimitMs: limitsFor(problem, id).timeMs,
    })),
    allowEngine: problem.allowEngine,
    allowExplain: services.policy.mayUseReference(viewer, entry, problem),
    hasEditorial: services.policy.mayReadEditorial(viewer, entry, problem),
  };
}

export async function describeEditorial(
  { files, editorial, solutions, reference }: Problem,
  slug: string,
): Promise<Editorial> {
  const accepted = solutions.filter(({ expected }) => expected.includes('AC'));
  const listings = accepted.map(async ({ path }) => {
    const source = await readText(files, path);
    return {
      name: posix.basename(path),
      language: languageOfFile(path),
      isReference: path === reference,
      source,
    };
  });
  return {
    html: editorial ? renderMarkdown(await readText(files, editorial), fileAddress(slug, 'solution/')) : '',
    solutions: await Promise.all(listings),
  };
}
