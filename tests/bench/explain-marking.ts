// Marks an explanation against a solution's labels, and checks its counterexample afresh.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { Explanation, Hint } from '../../judge/explain/explanation.ts';
import { compileRequestFor } from '../../judge/judging/judge.ts';
import type { PackagePrograms } from '../../judge/judging/package-programs.ts';
import { runTest } from '../../judge/judging/run-test.ts';

const FOLDER = new URL('mistakes/', import.meta.url);
/** Their lines are those that would have to change, at which nothing happens that a check could see. */
const WITHOUT_GUILTY_LINE = ['logic', 'format'];
const POWERS = { 'square root': 0.5, proportion: 1, 'like the square of': 2, 'like the cube of': 3 };

export interface Mistake {
  slug: string;
  name: string;
  language: string;
  verdict: string;
  fault: string;
  lines: number[];
  harmless?: number[];
  grows?: Record<string, number | 'exponential'>;
  source: string;
}

export function readMistakes(): Mistake[] {
  return readdirSync(FOLDER).flatMap((file) =>
    parse(readFileSync(new URL(file, FOLDER), 'utf8')).map((entry) => ({
      ...entry,
      slug: file.replace('.yaml', ''),
    })),
  );
}

/** It is valid, and the solution fails on it. */
async function isTrue(
  programs: PackagePrograms,
  { language, source }: Mistake,
  text: string,
): Promise<boolean> {
  const { executor, problem } = programs;
  const input = Buffer.from(text);
  if (await programs.findInputFault(input)) return false;
  const { program } = await executor.compile(compileRequestFor(problem, { language, text: source }));
  const test = { input, answer: await programs.answer(input), comparison: problem.comparison };
  return (await runTest(programs, program, test)).verdict !== 'AC';
}

function isGrowthTrue({ grows = {} }: Mistake, { message }: Hint, sizeMeans: string): boolean {
  const [, power = 'exponential'] = Object.entries(POWERS).find(([words]) => message.includes(words)) ?? [];
  const named = Object.keys(grows).filter((name) => sizeMeans.split(/[ ,]+/).includes(name));
  // A generator's own words for its size may not be the statement's name for it.
  const powers = (named.length > 0 ? named : Object.keys(grows)).map((name) => grows[name]);
  return powers.includes(power) || (power === 'exponential' && powers.some((each) => Number(each) > 3));
}

function isHintFalse(mistake: Mistake, hint: Hint, { growth, counterexample }: Explanation): boolean {
  if (hint.kind === 'growth')
    return mistake.fault === 'slow' && !isGrowthTrue(mistake, hint, growth.sizeMeans);
  if (hint.kind === 'endless-loop' && mistake.fault !== 'endless') return true;
  if (hint.line === null || mistake.lines.includes(hint.line)) return false;
  // The language itself says that the program crashed there.
  return !new RegExp(`at line ${hint.line}\\b`).test(counterexample?.message ?? '');
}

export async function mark(programs: PackagePrograms, mistake: Mistake, explanation: Explanation) {
  const { counterexample, hints, growth } = explanation;
  const isWrong = mistake.verdict !== 'TLE';
  const hasCounterexample =
    isWrong && counterexample !== null && (await isTrue(programs, mistake, counterexample.input));
  const falsehoods = hints
    .filter((hint) => isHintFalse(mistake, hint, explanation))
    .map(({ message }) => message);
  if (isWrong && counterexample && !hasCounterexample) falsehoods.push('its counterexample');
  if (growth && growth.predictedMs <= growth.limitMs) falsehoods.push('that it fits the limit');
  return {
    isWrong,
    hasCounterexample,
    hasLine: !WITHOUT_GUILTY_LINE.includes(mistake.fault),
    isLineRight: hints.some(({ line }) => mistake.lines.includes(line)),
    falsehoods,
  };
}
