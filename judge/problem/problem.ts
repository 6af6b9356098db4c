import type { Verdict } from '../base/verdict.ts';
import { findLanguageFault } from '../languages/functions/expressible.ts';
import type { Language } from '../languages/language.ts';
import { findLanguage, LANGUAGE_IDS, languageById, languageOfFile } from '../languages/languages.ts';
import type { IncludedCode, LanguageId } from '../languages/program.ts';
import type { Signature } from '../languages/signature.ts';
import type { Limits } from '../sandbox/execution.ts';
import type { Comparison } from './comparison.ts';
import type { Description } from './input/description.ts';
import type { StyleName } from './input/sandbox/styles.ts';
import { writeStarter } from './input/starters/write-starter.ts';
import type { PackageFiles } from './package-files.ts';

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export interface TestCase {
  /** Such as `secret/03-large`. Its files are `data/NAME.in` and `data/NAME.ans`. */
  name: string;
  sample: boolean;
  comparison: Comparison;
  /** The name of its group. Samples have none, and neither have the tests of a pass-fail problem. */
  group?: string | undefined;
  /** For all input validators, or for each by its name. */
  validatorArgs?: string[] | Record<string, string[]> | undefined;
}

export const AGGREGATIONS = ['pass-fail', 'min', 'sum'] as const;
export type Aggregation = (typeof AGGREGATIONS)[number];

/** A subtask. A scoring problem without subtasks has one group, named `secret`. */
export interface TestGroup {
  /** Its folder in `data/secret`. */
  name: string;
  maxScore: number;
  aggregation: Aggregation;
  /** Earlier groups, or `sample`, whose tests must all pass for this one to count. */
  requires: string[];
}

export interface Grader {
  /** Without one, the legacy format's default grader. */
  program?: string | undefined;
  flags: string[];
}

/** How a folder of tests is scored, where a subtask's aggregation cannot say it. */
export interface GradingRule {
  /** The first is given the result of each test and folder within, and each later one the result before it. */
  graders: Grader[];
  /** The score that stands for all the points. */
  max: number;
  stopsAtFailure: boolean;
  acceptScore: number;
  rejectScore: number;
}

/** The key of the rule for all of `data`. */
export const ALL_TESTS = '.';

/** The ways, besides ICPC's, in which other judges call a checker or an interactor. */
export const CONVENTIONS = ['testlib', 'cms', 'dmoj', 'coci'] as const;

/** A checker, an interactor or an input validator. */
export interface JudgingProgram {
  path: string;
  convention: 'icpc' | (typeof CONVENTIONS)[number];
  /** What the points that a testlib program reports are: a share of the test's score, or the score itself. */
  points?: 'fraction' | 'absolute';
}

export interface Generator {
  name: string;
  path: string;
  /** What the size stands for, such as "the number of queries". */
  sizeMeans: string;
  maxSize: bigint;
  /** Set if it comes from the description of the input, and not from a program of the author's. */
  style?: StyleName | undefined;
  /** Set if it varies one quantity alone. It makes one case unless asked for more, up to `mostCases`. */
  scaling?: { others: 'small' | 'largest'; mostCases: number } | undefined;
}

export interface GeneratorCall {
  generator: Generator;
  seed: string;
  size: bigint;
  args: string[];
}

/** A test that is made rather than stored. Its answer comes from the reference solution. */
export interface PlannedTest {
  name: string;
  source: GeneratorCall | { input: string };
}

export interface Solution {
  path: string;
  /** The verdicts that it may get. */
  expected: Verdict[];
  /** It must earn some of the points but not all, whatever its verdict. */
  partial?: boolean | undefined;
  /** What is wrong with it, in words for a learner who made the same mistake. */
  mistake?: string | undefined;
}

export interface Statement {
  /** Such as `sv` or `pt-BR`. */
  language: string;
  /** A Markdown file, or else a PDF. */
  path: string;
  /** If the package has one in this language. */
  title?: string | undefined;
}

/** One immutable version of a problem. Paths refer to `files`. */
export interface Problem {
  title: string;
  tags: string[];
  difficulty?: Difficulty | undefined;
  origin?: { name: string; url?: string | undefined } | undefined;
  limits: Limits;
  /** Where the problem differs from the languages' own. `limitsFor` applies them. */
  timeMultipliers: Partial<Record<LanguageId, number>>;
  signature?: Signature | undefined;
  /** The author's starter code, by language. `templateFor` applies it. */
  starters: Partial<Record<LanguageId, string>>;
  allowEngine: boolean;
  /** Whether learners may have the reference's answers, through Explain and custom inputs. */
  allowExplain: boolean;
  /** Whether Explain must keep learners from the hidden tests, and from all that is derived from them. */
  safeExplain: boolean;
  /** For output that belongs to no stored test. */
  comparison: Comparison;
  /** Decides in place of the default comparison. */
  checker?: JudgingProgram | undefined;
  /** Present if the problem is interactive. Its tests' inputs, even the samples', are not for contestants. */
  interactor?: JudgingProgram | undefined;
  /** The `.interaction` files, which an interactive problem shows as its samples. `parseInteraction` reads one. */
  interactions: string[];
  /** The most times that a solution is run on one test. Above 1, the problem is multi-pass. */
  passes: number;
  /** What is added to a solution, by language. */
  included: Partial<Record<LanguageId, IncludedCode>>;
  /** What the jury ran its solutions in `.py` files with. */
  juryPython: LanguageId;
  /** By folder, from `data`. */
  grading: Map<string, GradingRule>;
  /** Empty for a pass-fail problem. */
  groups: TestGroup[];
  /** How the groups' scores combine. */
  aggregation: Aggregation;
  /** 100 for a pass-fail problem. */
  maxScore: number;
  tests: TestCase[];
  /** Its validator and its generators are among the others. */
  input?: Description | undefined;
  plan: PlannedTest[];
  generators: Generator[];
  validators: JudgingProgram[];
  invalidInputs: string[];
  reference?: string | undefined;
  solutions: Solution[];
  /** The path of the first of `statements`. */
  statement?: string | undefined;
  /** One for each language, and the main one first. */
  statements: Statement[];
  editorial?: string | undefined;
  hints?: string | undefined;
  files: PackageFiles;
}

export const inputPath = (testName: string) => `data/${testName}.in`;
export const answerPath = (testName: string) => `data/${testName}.ans`;

/** A problem's limits for a solution in one language. */
export function limitsFor({ limits, timeMultipliers }: Problem, id: LanguageId): Limits {
  return {
    ...limits,
    timeMs: Math.round(limits.timeMs * (timeMultipliers[id] ?? languageById(id).timeMultiplier)),
  };
}

/** The programs that decide verdicts and scores. */
export function decidingPrograms({ checker, interactor, grading }: Problem): string[] {
  const graders = [...grading.values()].flatMap((rule) => rule.graders.map(({ program }) => program));
  return [...new Set([checker?.path, interactor?.path, ...graders])].filter((path) => path !== undefined);
}

type Solvable = Pick<Problem, 'signature'> & Partial<Pick<Problem, 'included' | 'solutions'>>;

/** Where some languages have a driver, another needs code of its own, or an accepted solution to show that it does not. */
function lacksDriver({ included = {}, solutions = [] }: Solvable, { id, grammar }: Language): boolean {
  if (included[id] || !Object.values(included).some((code) => code?.driver)) return false;
  return !solutions.some(
    ({ path, expected }) =>
      expected.includes('AC') && findLanguage(languageOfFile(path) ?? '')?.grammar === grammar,
  );
}

/** Why the problem cannot be solved in a language, if it cannot. */
export function findUnsuitability(problem: Solvable, language: Language): string | undefined {
  if (!lacksDriver(problem, language)) return findLanguageFault(language, problem.signature);
  return `This problem runs a solution through code of its own, and has none for ${language.name}`;
}

/** Whether a language is known and suits the problem. It may still be missing from this host. */
export function canSolve(problem: Solvable, id: LanguageId): boolean {
  const language = findLanguage(id);
  return language !== undefined && findUnsuitability(problem, language) === undefined;
}

export function languagesFor(problem: Solvable): LanguageId[] {
  return LANGUAGE_IDS.filter((id) => canSolve(problem, id));
}

/** Languages whose sources are alike, as Python's and PyPy's are, share starter code unless each has its own. */
function findStarter(starters: Problem['starters'], id: LanguageId): string | undefined {
  const { grammar } = languageById(id);
  const twin = Object.keys(starters).find((other) => findLanguage(other)?.grammar === grammar);
  return starters[id] ?? (twin && starters[twin]);
}

/** What the editor starts with. It is empty for a language that cannot solve the problem. */
export function templateFor(problem: Problem, id: LanguageId): string {
  if (!canSolve(problem, id)) return '';
  const { signature, interactor, input, starters = {} } = problem;
  const { templates, functions, grammar } = languageById(id);
  const starter = findStarter(starters, id);
  if (starter !== undefined) return starter;
  if (signature && functions) return functions.template(signature);
  if (interactor) return templates.dialogue;
  const isPlain = input && problem.passes === 1 && !problem.included[id];
  return (isPlain ? writeStarter(input, grammar) : undefined) ?? templates.input;
}

/** The description of what a contestant's program reads. An interactor's input is not that. */
export function publicInputOf({ input, interactor }: Problem): Description | undefined {
  return interactor ? undefined : input;
}
