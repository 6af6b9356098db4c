import { InputError, LostFileError } from '../../../judge/base/index.ts';
import { LANGUAGES } from '../../../judge/languages/index.ts';
import {
  answerPath,
  comparePaths,
  findUnsuitability,
  inputPath,
  type PackageFiles,
  type Problem,
  readStatements,
  starterPath,
  templateFor,
} from '../../../judge/problem/index.ts';
import { inSlices } from '../../platform/in-slices.ts';
import type { ProblemEntry } from '../catalogue.ts';
import { titleOf } from '../statement.ts';
import { readDescriptionText } from './input-description.ts';
import type { AuthoringNeeds } from './needs.ts';
import { latestRevision, tryReading } from './revisions.ts';
import type { ManagedProblem, ProblemDraft, ProblemLanguage } from './schemas.ts';
import { settingsOf } from './settings.ts';
import { subtasksOf } from './subtasks.ts';
import { isTestData, testNames } from './test-files.ts';
import { readWithoutTests } from './without-tests.ts';

/** The package's fault is reported once, on its own. */
function unlessFaulty(error: unknown): undefined {
  if (error instanceof InputError || error instanceof LostFileError) return undefined;
  throw error;
}

export function latestFiles({ catalogue }: AuthoringNeeds, entry: ProblemEntry): PackageFiles {
  return catalogue.filesOf(entry.id, latestRevision(entry)) as PackageFiles;
}

export function describeLanguages(problem: Problem): ProblemLanguage[] {
  return LANGUAGES.map((language) => {
    const { id, extensions } = language;
    const paths = extensions.map((extension) => starterPath(id).replace(/\.\w+$/, extension));
    const written = paths.find((path) => problem.files.has(path));
    return {
      ...language,
      fault: findUnsuitability(problem, language) ?? null,
      starterPath: written ?? starterPath(id),
      hasStarter: written !== undefined,
      template: templateFor(problem, id),
    };
  });
}

export function summariseManaged({ users }: AuthoringNeeds, entry: ProblemEntry): ManagedProblem {
  const owner = entry.ownerId === null ? undefined : users.byId(entry.ownerId);
  return { ...entry, owner: owner?.username ?? null, hasUnpublishedChanges: entry.editedVersionId !== null };
}

/** They can be edited even while the package cannot be read. */
function describeStatements(files: PackageFiles, problem: Problem | undefined, fallbackTitle: string) {
  const described = (problem?.statements ?? readStatements(files)).map(async (statement) => ({
    ...statement,
    title: (problem && (await titleOf(problem, statement).catch(unlessFaulty))) ?? fallbackTitle,
  }));
  return Promise.all(described);
}

export async function describeDraft(needs: AuthoringNeeds, problemId: number): Promise<ProblemDraft> {
  const { catalogue } = needs;
  const entry = catalogue.byId(problemId);
  const files = latestFiles(needs, entry);
  const { problem, fault = null } = await tryReading(files, entry.title);
  const readable = problem ?? (await readWithoutTests(files, entry.title).catch(unlessFaulty));
  const sizes = new Map<string, number | undefined>();
  await inSlices(files, ([path, file]) => sizes.set(path, catalogue.sizeOf(file)));
  return {
    ...summariseManaged(needs, entry),
    title: readable?.title ?? entry.title,
    revision: latestRevision(entry),
    fault,
    settings: readable ? settingsOf(readable) : null,
    subtasks: (await subtasksOf(files).catch(unlessFaulty)) ?? [],
    statements: await describeStatements(files, readable, entry.title),
    tests: testNames(files).map((name) => ({
      name,
      inputBytes: sizes.get(inputPath(name)) ?? 0,
      answerBytes: sizes.get(answerPath(name)) ?? null,
    })),
    files: [...files.keys()]
      .filter((path) => !isTestData(path))
      .sort(comparePaths)
      .map((path) => ({ path, bytes: sizes.get(path) ?? 0 })),
    input: await readDescriptionText(files),
    generators: readable?.generators.flatMap(({ name, scaling }) => (scaling ? [] : name)) ?? [],
    reference: readable?.reference ?? null,
    canDelete: catalogue.canDelete(problemId),
  };
}
