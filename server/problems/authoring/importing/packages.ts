import { z } from 'zod';
import { counted, InputError } from '../../../../judge/base/index.ts';
import {
  type ConvertedPackage,
  type Derived,
  type DeriveOptions,
  deriveTimeLimit,
  describeNote,
  type OpenUpload,
  openUpload,
} from '../../../../judge/formats/index.ts';
import { PackagePrograms, withGeneratedTests } from '../../../../judge/judging/index.ts';
import { type Executor, type LanguageId, languageById } from '../../../../judge/languages/index.ts';
import {
  decidingPrograms,
  languagesFor,
  type Problem,
  readYaml,
  SETTINGS_FILE,
} from '../../../../judge/problem/index.ts';
import { Edit } from '../edit.ts';
import type { ImportPreview } from '../schemas.ts';
import { settingsOf } from '../settings.ts';
import { formatSignature } from '../signature.ts';

const COMPARISONS = {
  tokens: 'Token by token',
  'case-sensitive': 'Token by token, with letter case',
  exact: 'Exactly',
  float: 'Numbers within a tolerance',
  checker: 'By a checker',
  other: "By the default validator, with the package's flags",
};

function describeComparison(problem: ConvertedPackage['problem']): string {
  const { comparison } = settingsOf(problem);
  const isPlainJson = problem.signature && ['tokens', 'case-sensitive', 'exact'].includes(comparison);
  return isPlainJson ? 'As JSON, with letter case' : COMPARISONS[comparison];
}

function nameLanguages(ids: LanguageId[]): string {
  return ids.map((id) => languageById(id).name).join(', ');
}

function listFindings({ problem, timeRule }: ConvertedPackage): ImportPreview['found'] {
  const { tests, limits, groups, solutions, statement, signature, interactor, checker, validators } = problem;
  const samples = tests.filter(({ sample }) => sample).length;
  const judging = interactor ? `Interactively, by ${interactor.path}` : checker && `By ${checker.path}`;
  const hasIncluded = Object.keys(problem.included).length > 0;
  const findings: [string, string | false | undefined][] = [
    ['Tests', `${counted(samples, 'sample')} and ${tests.length - samples} hidden`],
    [
      'Limits',
      `${timeRule ? 'A time to be derived from the solutions,' : `${limits.timeMs / 1000} s`} and ${limits.memoryMb} MB`,
    ],
    ['Statement', statement ?? 'None'],
    [signature?.methods ? 'Class' : 'Function', signature && formatSignature(signature)],
    ['Languages', (signature || hasIncluded) && nameLanguages(languagesFor(problem))],
    ['Code added to solutions', nameLanguages(Object.keys(problem.included))],
    ['Passes', problem.passes > 1 && `Up to ${problem.passes} for each test`],
    [
      'Grader',
      decidingPrograms(problem)
        .filter((path) => ![checker?.path, interactor?.path].includes(path))
        .join(', '),
    ],
    ['Starter code', nameLanguages(Object.keys(problem.starters))],
    ['Output is judged', judging ?? describeComparison(problem)],
    ['Subtasks', groups.map(({ name, maxScore }) => `${name} (${counted(maxScore, 'point')})`).join(', ')],
    ['Input validators', validators.map(({ path }) => path).join(', ')],
    [
      'Solutions',
      solutions.length > 0
        ? `${solutions.length}, with ${problem.reference ?? 'none'} as the reference`
        : 'None',
    ],
  ];
  return findings.filter((finding): finding is [string, string] => Boolean(finding[1]));
}

export interface PackagePlace {
  path: string;
  /** What its sender called it. */
  name: string;
  /** Only for a folder that is named on the command line. */
  followLinks?: boolean | undefined;
}

export async function openPlace(
  executor: Executor,
  { path, name, followLinks }: PackagePlace,
): Promise<OpenUpload> {
  return openUpload(path, { name, followLinks, languages: await executor.availableLanguages() });
}

/** Without `place`, the upload must hold just one problem. */
export function convertOne(
  { problems }: OpenUpload,
  name: string,
  place?: string,
): Promise<ConvertedPackage> {
  const [problem, other] = problems.filter((each) => place === undefined || each.place === place);
  if (!problem) throw new InputError(`${name} no longer holds ${place}`);
  if (!other) return problem.convert();
  throw new InputError(
    `${name} holds several problems, such as ${problem.place} and ${other.place}. Send it to /authoring/import-jobs`,
  );
}

export function previewOf(imported: ConvertedPackage): ImportPreview {
  const { format, slug, problem, changed, skipped, blockers } = imported;
  return { format, slug, title: problem.title, found: listFindings(imported), changed, skipped, blockers };
}

export function refuseIfBlocked({ blockers }: ConvertedPackage): void {
  if (blockers.length > 0)
    throw new InputError(`The package cannot be imported. ${blockers.map(describeNote).join('. ')}`);
}

/** The problem to store, with any tests that the package only plans, and with a time limit. */
export async function completePackage(
  executor: Executor,
  converted: ConvertedPackage,
  options: DeriveOptions,
): Promise<Derived> {
  const { problem, timeRule } = converted;
  refuseIfBlocked(converted);
  const complete = await withGeneratedTests(new PackagePrograms(executor, problem));
  return timeRule ? deriveTimeLimit(executor, complete, timeRule, options) : { problem: complete, notes: [] };
}

/** A package that does not say whether Explain is on gets it as a new problem does. */
export async function withSafeExplain(problem: Problem): Promise<Problem> {
  const stated = await readYaml(problem.files, SETTINGS_FILE, z.looseObject({}));
  if (stated.explain !== undefined) return problem;
  const edit = new Edit(problem.files);
  await edit.setYaml(SETTINGS_FILE, { explain: 'safe' });
  return { ...problem, files: edit.files, allowExplain: true, safeExplain: true };
}
