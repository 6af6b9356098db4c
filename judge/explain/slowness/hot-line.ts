import { languageById } from '../../languages/languages.ts';
import { describeEvent } from '../checks/describe.ts';
import type { Hint } from '../explanation.ts';
import type { Laboratory, Observation } from '../laboratory.ts';
import { formatCount } from './words.ts';

const LOOP = /\b(for|while|do|rep)\b/i;
/** A loop's own line runs about as often as its body, and says more. */
const NEARLY = 0.9;
const MOST_OF_THE_TIME = 0.6;
const MUCH_OF_THE_TIME = 0.35;
/** No round of a loop takes this long by itself, even with checks. */
const SLOW_STEP_MS = 0.05;
const MIN_HOT_STEPS = 10_000;

const FEWER_STEPS = 'Look for a way to need fewer rounds of it.';

export function hottestOf(stepsByLine: Map<number, number>, sourceText: string) {
  const most = Math.max(...stepsByLine.values());
  const sourceLines = sourceText.split('\n');
  const hottest = [...stepsByLine].filter(([, steps]) => steps >= NEARLY * most).sort(([a], [b]) => a - b);
  const [line, steps] =
    hottest.findLast(([each]) => LOOP.test(sourceLines[each - 1] ?? '')) ?? hottest[0] ?? [];
  return line === undefined || steps === undefined ? undefined : { line, steps };
}

export function hotLineHint(line: number, message: string, advice = FEWER_STEPS): Hint {
  return { kind: 'hot-line', line, column: null, message, advice };
}

export function findHugeInteger({ program }: Laboratory, observed: Observation): Hint | undefined {
  const { events, msByLine, elapsedMs, stopped } = observed;
  const msOf = ({ line }: { line: number }) => msByLine.get(line) ?? 0;
  const huge = events.filter(({ kind }) => kind === 'huge').sort((left, right) => msOf(right) - msOf(left));
  const takesMostTime = huge.reduce((sum, event) => sum + msOf(event), 0) > MOST_OF_THE_TIME * elapsedMs;
  const guilty = huge.find(({ hopeless }) => hopeless) ?? (stopped && takesMostTime ? huge[0] : undefined);
  return guilty && describeEvent(guilty, languageById(program.language).grammar);
}

export interface SlowRun {
  input: Buffer;
  observed: Observation;
  /** Such as "the test that it failed". */
  inputIs: string;
}

/** What a run that had to be stopped shows by itself. `usual` is a run on a small input, with the same fixed costs. */
export function findHotLine(
  lab: Laboratory,
  slow: SlowRun,
  usual: Observation | undefined,
): Hint | undefined {
  const { stepsByLine, msByLine, elapsedMs, stopped } = slow.observed;
  if (!stopped) return undefined;
  const hottest = hottestOf(stepsByLine, lab.subject.source.text);
  const extraMs = [...msByLine].map(([line, ms]) => ({ line, ms: ms - (usual?.msByLine.get(line) ?? 0) }));
  const [costliest] = extraMs.sort((left, right) => right.ms - left.ms);
  const hasSlowSteps = elapsedMs > SLOW_STEP_MS * (hottest?.steps ?? 0);
  if (costliest && hasSlowSteps && costliest.ms > MUCH_OF_THE_TIME * elapsedMs) {
    const message = `On ${slow.inputIs}, this line had taken more time than any other when Explain stopped the program.`;
    return hotLineHint(
      costliest.line,
      message,
      'The cost is inside what it calls. Look at how much work that is.',
    );
  }
  if (!hottest) return undefined;
  // The run may have been stopped while it was still reading, or filling a table that every input needs.
  const fixedSteps = Math.max(
    MIN_HOT_STEPS,
    slow.input.length,
    2 * (usual?.stepsByLine.get(hottest.line) ?? 0),
  );
  if (hottest.steps <= fixedSteps) return undefined;
  const ran = `this line had run ${formatCount(hottest.steps)} times when Explain stopped the program`;
  return hotLineHint(hottest.line, `On ${slow.inputIs}, ${ran}.`);
}
