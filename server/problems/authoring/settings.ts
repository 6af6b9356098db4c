// The settings form, as a view of a package's YAML files.
import { randomUUID } from 'node:crypto';
import { DEFAULT_LIMITS, findSignatureFault, type Signature } from '../../../judge/languages/index.ts';
import type { Problem } from '../../../judge/problem/index.ts';
import { pathsUnder, problemYaml, readYaml, SETTINGS_FILE } from '../../../judge/problem/index.ts';
import { invalidField } from '../../platform/http/http-error.ts';
import { Edit } from './edit.ts';
import type { ProblemKind, ProblemSettings } from './schemas.ts';
import { formatSignature, parseSignature, signatureSettings } from './signature.ts';
import { CHECKER_FILE, INTERACTOR_FILE, STATEMENT } from './starter-files.ts';
import { setMainTitle } from './translations.ts';
import { readWithoutTests } from './without-tests.ts';

const USUAL_TOLERANCE = 1e-6;
const USUAL_SIGNATURE = 'solve(n: number): number';

function nameComparison({ checker, comparison }: Problem): ProblemSettings['comparison'] {
  const { caseSensitive, spaceSensitive, absoluteTolerance, relativeTolerance } = comparison;
  if (checker) return 'checker';
  if (absoluteTolerance !== relativeTolerance) return 'other';
  if (absoluteTolerance !== undefined) return caseSensitive || spaceSensitive ? 'other' : 'float';
  if (spaceSensitive) return caseSensitive ? 'exact' : 'other';
  return caseSensitive ? 'case-sensitive' : 'tokens';
}

export function settingsOf(problem: Problem): ProblemSettings {
  const {
    title,
    tags,
    difficulty = null,
    limits,
    signature,
    interactor,
    allowEngine,
    allowExplain,
    safeExplain,
  } = problem;
  return {
    title,
    tags,
    difficulty,
    timeLimitSeconds: limits.timeMs / 1000,
    memoryLimitMb: limits.memoryMb,
    kind: (interactor && 'interactive') || (signature && 'function') || 'standard-input',
    signature: signature ? formatSignature(signature) : USUAL_SIGNATURE,
    comparison: nameComparison(problem),
    tolerance: problem.comparison.absoluteTolerance ?? USUAL_TOLERANCE,
    allowEngine,
    allowExplain,
    safeExplain,
  };
}

/** Adds or removes one word of the problem's `type`. */
export async function setProblemType(
  edit: Edit,
  word: 'interactive' | 'scoring',
  wanted: boolean,
): Promise<void> {
  const { type } = await readYaml(edit.files, 'problem.yaml', problemYaml);
  if (type.includes(word) === wanted) return;
  const words = [
    ...type.filter((other) => other !== word && other !== 'pass-fail'),
    ...(wanted ? [word] : []),
  ];
  await edit.setYaml('problem.yaml', { type: words.length > 0 ? words : undefined });
}

async function setComparison(edit: Edit, { comparison, tolerance }: ProblemSettings): Promise<void> {
  if (comparison === 'other') return;
  const flags = {
    tokens: undefined,
    checker: undefined,
    'case-sensitive': ['case_sensitive'],
    exact: ['case_sensitive', 'space_change_sensitive'],
    float: ['float_tolerance', String(tolerance)],
  }[comparison];
  // Flags nearer to a test would override the new ones.
  for (const path of pathsUnder(edit.files, 'data').filter((file) => file.endsWith('.yaml'))) {
    await edit.setYaml(path, { output_validator_args: undefined });
  }
  for (const folder of ['sample', 'secret'])
    await edit.setYaml(`data/${folder}/test_group.yaml`, { output_validator_args: flags });
}

/** Adds a checker or interactor to start from. One that exists is someone's work, so it is never removed here. */
function setJudgingProgram(edit: Edit, before: Problem, { kind, comparison }: ProblemSettings): void {
  const isInteractive = kind === 'interactive';
  const unwanted = isInteractive
    ? !before.interactor && before.checker
    : before.interactor || (comparison !== 'checker' && before.checker);
  if (unwanted) {
    const field = isInteractive || before.interactor ? 'kind' : 'comparison';
    throw invalidField(
      field,
      `cannot change while ${unwanted.path} is there. Remove it under Programs first`,
    );
  }
  if (before.checker || before.interactor) return;
  const starter = isInteractive ? INTERACTOR_FILE : comparison === 'checker' && CHECKER_FILE;
  if (starter) edit.put(starter.path, starter.text);
}

/** One that is left as it was is not checked, so that an older problem's other settings can still be saved. */
function readSignature(
  { signature: old }: Problem,
  { kind, signature: text }: ProblemSettings,
): Signature | undefined {
  if (kind !== 'function') return undefined;
  if (old && text === formatSignature(old)) return old;
  const signature = parseSignature(text);
  const fault = findSignatureFault(signature);
  if (fault) throw invalidField('signature', `cannot be used. ${fault}`);
  return signature;
}

export async function applySettings(edit: Edit, settings: ProblemSettings): Promise<void> {
  const before = await readWithoutTests(edit.files, settings.title);
  const old = settingsOf(before);
  const signature = readSignature(before, settings);
  setJudgingProgram(edit, before, settings);
  await setProblemType(edit, 'interactive', settings.kind === 'interactive');
  if (settings.title !== old.title) await setMainTitle(edit, settings.title);
  await edit.setYaml('problem.yaml', {
    keywords: settings.tags.length > 0 ? [...new Set(settings.tags)] : undefined,
    'limits.time_limit': settings.timeLimitSeconds,
    'limits.memory': settings.memoryLimitMb,
  });
  await edit.setYaml(SETTINGS_FILE, {
    difficulty: settings.difficulty ?? undefined,
    explain: settings.allowExplain && ((settings.safeExplain ?? old.safeExplain) ? 'safe' : true),
    allow_engine: settings.allowEngine || undefined,
    ...signatureSettings(signature),
  });
  if (settings.comparison !== old.comparison || settings.tolerance !== old.tolerance)
    await setComparison(edit, settings);
}

export async function blankPackage(title: string, kind: ProblemKind): Promise<Edit> {
  const edit = new Edit();
  await edit.setYaml('problem.yaml', {
    problem_format_version: '2025-09',
    uuid: randomUUID(),
    name: title,
    'limits.time_limit': DEFAULT_LIMITS.timeMs / 1000,
  });
  await edit.setYaml(SETTINGS_FILE, { explain: 'safe' });
  edit.put('statement/problem.en.md', STATEMENT);
  await applySettings(edit, { ...settingsOf(await readWithoutTests(edit.files, title)), kind });
  return edit;
}
