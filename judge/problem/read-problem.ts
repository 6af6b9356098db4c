import { InputError } from '../base/input-error.ts';
import type { Verdict } from '../base/verdict.ts';
import { languageById, languageOfFile } from '../languages/languages.ts';
import type { LanguageId } from '../languages/program.ts';
import type { Signature } from '../languages/signature.ts';
import { DEFAULT_LIMITS } from '../sandbox/execution.ts';
import { DESCRIBED_VALIDATOR, describedGenerators } from './described-programs.ts';
import type { Description } from './input/description.ts';
import { parseDescription } from './input/parse.ts';
import { type PackageFiles, pathsUnder, readText } from './package-files.ts';
import { type PowjudgeYaml, planTests, powjudgeYaml, SETTINGS_FILE } from './powjudge-yaml.ts';
import type { Generator, Problem, Solution } from './problem.ts';
import { problemYaml } from './problem-yaml.ts';
import { readScoring } from './read-groups.ts';
import { readIncluded } from './read-included.ts';
import { preferFirstLanguages, programsUnder, readGrading, readJudgingPrograms } from './read-programs.ts';
import { readSignature } from './read-signature.ts';
import { readStarters } from './read-starters.ts';
import { findMarkdown, readStatements } from './read-statements.ts';
import { createSettingsReader, readTests } from './read-tests.ts';
import { readYaml } from './read-yaml.ts';

const MODES = ['pass-fail', 'scoring', 'interactive', 'multi-pass', 'default', 'custom', 'score'];
const USUAL_PASSES = 2;

const VERDICTS_BY_FOLDER: Record<string, Verdict[]> = {
  accepted: ['AC'],
  wrong_answer: ['WA'],
  time_limit_exceeded: ['TLE'],
  // The ICPC format counts running out of memory or output as a run-time error.
  run_time_error: ['RTE', 'MLE', 'OLE'],
  brute_force: ['TLE', 'RTE', 'MLE'],
  partially_accepted: ['WA', 'TLE', 'RTE', 'MLE', 'OLE'],
  rejected: ['WA', 'TLE', 'RTE', 'MLE', 'OLE'],
};

function readSolutions(files: PackageFiles, { mistakes }: PowjudgeYaml): Solution[] {
  for (const path of Object.keys(mistakes)) requireSubmission(files, 'mistakes', path);
  return Object.entries(VERDICTS_BY_FOLDER).flatMap(([folder, expected]) =>
    programsUnder(files, `submissions/${folder}`).map((path) => ({
      path,
      expected,
      partial: folder === 'partially_accepted',
      mistake: mistakes[path.slice('submissions/'.length)]?.trim(),
    })),
  );
}

function requireSubmission(files: PackageFiles, key: string, path: string): string {
  if (files.has(`submissions/${path}`)) return `submissions/${path}`;
  throw new InputError(`${SETTINGS_FILE}: ${key}: submissions/${path} is missing`);
}

/** The first accepted solution, but one that runs on every host before one that does not, and then a fast one. */
function chooseReference(solutions: Solution[]): string | undefined {
  const rank = (path: string) => {
    const { native, timeMultiplier } = languageById(languageOfFile(path) as LanguageId);
    return native ? timeMultiplier : 0;
  };
  const accepted = solutions.filter(({ expected }) => expected.includes('AC')).map(({ path }) => path);
  return preferFirstLanguages(accepted).sort((left, right) => rank(left) - rank(right))[0];
}

function readInput({ input }: PowjudgeYaml, signature: Signature | undefined): Description | undefined {
  try {
    return parseDescription(input, signature);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${SETTINGS_FILE}: input: ${error.message}`) : error;
  }
}

/** An author's generator takes the place of a described one of the same name. */
function readGenerators(files: PackageFiles, settings: PowjudgeYaml, input?: Description): Generator[] {
  const described = input ? describedGenerators(input) : [];
  const written = Object.entries(settings.generators).map(([name, { size, max }]) => {
    const named = programsUnder(files, 'generators').filter((file) => file.startsWith(`generators/${name}.`));
    const [path] = preferFirstLanguages(named);
    if (!path) throw new InputError(`${SETTINGS_FILE}: generators.${name}: generators/${name}.ts is missing`);
    return { name, path, sizeMeans: size, maxSize: max };
  });
  return [...described.filter(({ name }) => !Object.hasOwn(settings.generators, name)), ...written];
}

async function readTimeLimitFile(files: PackageFiles): Promise<number | undefined> {
  if (!files.has('.timelimit')) return undefined;
  const text = (await readText(files, '.timelimit')).trim();
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InputError(`.timelimit must hold a number of seconds, not "${text.slice(0, 40)}"`);
}

/** Emptying the file is how an author takes the hints away. */
async function findHints(files: PackageFiles): Promise<string | undefined> {
  const path = findMarkdown(files, 'hints');
  return path && (await readText(files, path)).trim() !== '' ? path : undefined;
}

function refuseUnsupported(modes: string[]): void {
  const unsupported = modes.find((mode) => !MODES.includes(mode));
  if (unsupported) throw new InputError(`problem.yaml: "${unsupported}" problems cannot be judged`);
}

/** Reads a package in the ICPC format, legacy or 2025-09. No program is run, and no test is opened. */
export async function readProblem(files: PackageFiles, fallbackTitle: string): Promise<Problem> {
  const metadata = await readYaml(files, 'problem.yaml', problemYaml);
  const settings = await readYaml(files, SETTINGS_FILE, powjudgeYaml);
  const modes = [...metadata.type, ...metadata.validation];
  refuseUnsupported(modes);
  const { checker, interactor, validators } = readJudgingPrograms(files, settings, modes);
  const { time_limit = await readTimeLimitFile(files), memory, output } = metadata.limits;
  const signature = readSignature(settings, interactor !== undefined);
  const input = readInput(settings, signature);
  const generators = readGenerators(files, settings, input);
  const plan = planTests(settings, generators);
  const solutions = readSolutions(files, settings);
  const settingsOf = createSettingsReader(files, metadata.validator_flags, Boolean(checker ?? interactor));
  const tests = await readTests(files, plan, settingsOf, interactor !== undefined);
  const statements = readStatements(files, metadata.name?.byLanguage);
  return {
    title: metadata.name?.main?.trim() || fallbackTitle,
    tags: metadata.keywords,
    difficulty: settings.difficulty,
    origin: metadata.source && {
      name: metadata.source.name,
      url: metadata.source.url ?? metadata.source_url,
    },
    limits: {
      timeMs: time_limit ? Math.round(time_limit * 1000) : DEFAULT_LIMITS.timeMs,
      memoryMb: memory ?? DEFAULT_LIMITS.memoryMb,
      outputBytes: output ? Math.round(output * 1024 * 1024) : DEFAULT_LIMITS.outputBytes,
    },
    timeMultipliers: settings.time_multipliers,
    signature,
    starters: await readStarters(files),
    allowEngine: settings.allow_engine,
    allowExplain: settings.explain !== false,
    safeExplain: settings.explain === 'safe',
    comparison: (await settingsOf('secret/*')).comparison,
    checker,
    interactor,
    interactions: pathsUnder(files, 'data/sample').filter((path) => path.endsWith('.interaction')),
    passes: modes.includes('multi-pass') ? (metadata.limits.validation_passes ?? USUAL_PASSES) : 1,
    // A function problem has the judge's own driver.
    included: signature ? {} : await readIncluded(files),
    juryPython: settings.jury_python,
    grading: modes.includes('scoring') ? readGrading(files, settings) : new Map(),
    ...(await readScoring(files, tests, modes.includes('scoring'))),
    input,
    plan,
    generators,
    validators: input ? [DESCRIBED_VALIDATOR, ...validators] : validators,
    invalidInputs: settings.invalid_inputs,
    reference: settings.reference
      ? requireSubmission(files, 'reference', settings.reference)
      : chooseReference(solutions),
    solutions,
    statement: statements[0]?.path,
    statements,
    editorial: findMarkdown(files, 'solution'),
    hints: await findHints(files),
    files,
  };
}
