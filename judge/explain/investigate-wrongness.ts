// What is done about a wrong answer or a crash: find a small failing input, and then what goes wrong on it.
import { sampleMessage } from '../judging/assessment.ts';
import { findSlips } from '../judging/slips/find-slips.ts';
import type { Slip } from '../judging/slips/slip.ts';
import type { TestData } from '../problem/read-tests.ts';
import { findGuiltyLines } from './checks/find-guilty-line.ts';
import { describeCrash, findCrashBeforeCall } from './crash.ts';
import type { Hint } from './explanation.ts';
import { findCounterexample } from './find-counterexample.ts';
import type { Findings, Inquiry } from './inquiry.ts';
import { findKnownMistake } from './known-mistake.ts';
import type { Laboratory, Trial } from './laboratory.ts';
import { SMALL_TEST_BYTES } from './usable-tests.ts';

/** The rest is for finding the cause. */
const SHARE_FOR_SEARCH = 0.55;
const MAX_PASSING_TESTS = 3;
const MAX_EVIDENCE_TESTS = 12;

export function hintOfSlip({ kind, line, message, advice }: Slip): Hint {
  return { kind: kind === 'thread-error' ? 'crash' : 'slip', line, column: null, message, advice };
}

/** The longest are the likeliest to hold large values, and the least likely to be right by luck. */
async function choosePassing({ tests, passed }: Inquiry, generated: TestData[]): Promise<TestData[]> {
  const all = [...(await tests.readSmall(MAX_EVIDENCE_TESTS, passed)), ...generated];
  const small = all.filter(({ input }) => input.length <= SMALL_TEST_BYTES);
  return small.sort((left, right) => right.input.length - left.input.length).slice(0, MAX_PASSING_TESTS);
}

function slipsOn({ lab, passed }: Inquiry, trial: Trial): Slip[] {
  const { problem, subject } = lab;
  return findSlips({ ...subject, ...trial, problem, isVisible: true, failsAtOnce: passed.length === 0 });
}

async function nameMistake(lab: Laboratory, { tests }: Inquiry, failures: Trial[], generated: Trial[]) {
  const others = [...(await tests.readSmall(MAX_EVIDENCE_TESTS)), ...generated].slice(0, MAX_EVIDENCE_TESTS);
  const inputs = others.map(({ input }) => input).filter(({ length }) => length <= SMALL_TEST_BYTES);
  return findKnownMistake(lab, failures, inputs);
}

/** Undefined if the program is not deterministic, or is too slow to try again in time. */
async function failAgain({ lab, tests, failed }: Inquiry, milliseconds: number): Promise<Trial | undefined> {
  const test = await tests.read(failed);
  const trial =
    test &&
    (await lab.within(milliseconds, async (timed) =>
      timed.assess(await timed.run(lab.program, test.input, lab.limitMs), test),
    ));
  return trial && trial.verdict !== 'AC' && trial.verdict !== 'JE' ? trial : undefined;
}

export async function investigateWrongness(inquiry: Inquiry): Promise<Findings | undefined> {
  const { lab, budgetMs } = inquiry;
  const started = performance.now();
  const searchMs = budgetMs * SHARE_FOR_SEARCH;
  const known = await failAgain(inquiry, searchMs);
  const beforeCall = known && (await findCrashBeforeCall(lab, known));
  if (beforeCall) return { counterexample: null, hints: [beforeCall], growth: null };

  const {
    smallest,
    original = smallest,
    passed,
  } = await findCounterexample(inquiry, known, started + searchMs);
  if (!smallest || !original) return undefined;
  const causeMs = Math.max(budgetMs - searchMs, started + budgetMs - performance.now());
  const slips = slipsOn(inquiry, smallest);
  const certain = slips.filter(({ kind }) => kind !== 'warning');
  // A number that is printed rounded may have been rounded on some line.
  const isProven = certain.some(({ kind }) => kind !== 'number-format');
  // The first build with checks on a host takes seconds, and is not held against the time.
  await lab.subject.checked;
  const findGuilty = async (timed: Laboratory) =>
    findGuiltyLines(timed, smallest, await choosePassing(inquiry, passed));
  const deadline = performance.now() + causeMs;
  const guilty = isProven ? [] : ((await lab.within(causeMs, findGuilty)) ?? []);
  const crash = certain.length > 0 ? undefined : describeCrash(smallest.run);
  const causes = [...guilty, ...certain.map(hintOfSlip), ...(crash ? [crash] : [])];
  // A likeness to another solution is weaker than any of these.
  const findMistake = (timed: Laboratory) =>
    nameMistake(timed, inquiry, [...new Set([smallest, original])], passed);
  const mistake = causes.length > 0 ? undefined : await lab.within(deadline - performance.now(), findMistake);
  return {
    counterexample: {
      input: String(smallest.input),
      expected: String(smallest.answer),
      actual: String(smallest.run.stdout),
      verdict: smallest.verdict,
      message: sampleMessage(smallest),
    },
    hints: causes.length > 0 ? causes : [...(mistake ? [mistake] : []), ...slips.map(hintOfSlip)],
    growth: null,
  };
}
