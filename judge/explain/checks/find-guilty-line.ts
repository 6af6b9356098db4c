// A program may overflow on purpose, or where it does no harm. So a line is put on trial before it is blamed: its
// inexact results are replaced with others, to see whether the output depends on them.
import { languageById } from '../../languages/languages.ts';
import type { TestData } from '../../problem/read-tests.ts';
import { type CheckEvent, FAULTS, LOSSES } from '../check-report.ts';
import type { Hint } from '../explanation.ts';
import type { Laboratory, Observation } from '../laboratory.ts';
import { describeEvent } from './describe.ts';

const ORDERS = { maxSteps: 20_000_000, maxMs: 400 };
const MAX_SUSPECTS = 3;
const RANDOM_NUMBERS = /seed|rand|rng|xorshift|splitmix/i;
const HASH = /hash|mix|0x[\da-f]{7}/i;
const ALSO_WHEN_RIGHT = 'It happens on inputs that the program gets right too, so it may not be the cause.';

/** What the copy with checks did on one test. */
interface Evidence {
  test: TestData;
  observed: Observation;
}

const isAmong = (kinds: readonly string[]) => (event: CheckEvent) => kinds.includes(event.kind);
const eventsOn = ({ observed }: Evidence, { line, kind }: CheckEvent) =>
  observed.events.filter((event) => event.line === line && event.kind === kind);

async function gather(lab: Laboratory, test: TestData): Promise<Evidence[]> {
  const observed = await lab.observe(test.input, ORDERS);
  return observed ? [{ test, observed }] : [];
}

async function alter(lab: Laboratory, { test, observed }: Evidence, alteredLine: number) {
  const altered = await lab.observe(test.input, { ...ORDERS, alteredLine });
  if (!altered || (altered.stopped && observed.stopped)) return 'same';
  if (!altered.stopped && (await lab.assess(altered.run, test)).verdict === 'AC') return 'right';
  const isSame =
    altered.run.stdout.equals(observed.run.stdout) &&
    altered.run.location?.line === observed.run.location?.line &&
    altered.run.verdict === observed.run.verdict;
  return isSame && altered.stopped === observed.stopped ? 'same' : 'changed';
}

/** Whether a remainder is taken of the result, which then needed all of its digits. */
function isReduced({ line, harmed, operator }: CheckEvent, sourceLines: string[]): boolean {
  const [own = '', next = ''] = sourceLines.slice(line - 1, line + 1);
  return harmed ?? (operator !== '<<' && (own.includes('%') || next.includes('%=')));
}

async function isGuilty(lab: Laboratory, loss: CheckEvent, failing: Evidence, passing: Evidence[]) {
  const sourceLines = lab.subject.source.text.split('\n');
  const text = sourceLines[loss.line - 1] ?? '';
  const alsoThere = passing.filter((evidence) => eventsOn(evidence, loss).length > 0);
  const [whenWrong, ...whenRight] = await Promise.all(
    [failing, ...alsoThere].map((evidence) => alter(lab, evidence, loss.line)),
  );
  // The program needs just these results to be right elsewhere, so the wrapping is meant.
  const isNeeded = loss.kind !== 'parsing' && whenRight.some((outcome) => outcome !== 'right');
  if (isNeeded || RANDOM_NUMBERS.test(text)) return false;
  const needsAllDigits = isReduced(loss, sourceLines);
  if (HASH.test(text) && !needsAllDigits) return false;
  if (whenWrong === 'right') return true;
  // A slow program's output says nothing.
  if (failing.observed.stopped) return false;
  if (whenWrong === 'changed') return true;
  // An answer of yes or no is often the same for any garbage.
  const ignoresInput = alsoThere.some((evidence) => eventsOn(evidence, loss)[0]?.got === loss.got);
  return needsAllDigits && !HASH.test(text) && passing.length > 0 && !ignoresInput;
}

/** One for each line. An idiom that asks for 32 bits comes last, and so does what also happens when all is well. */
function listSuspects(events: CheckEvent[], passing: Evidence[]): CheckEvent[] {
  const doubt = (event: CheckEvent) =>
    Number(event.deliberate ?? false) +
    Number(passing.some((evidence) => eventsOn(evidence, event).length > 0));
  const losses = events.filter(isAmong(LOSSES)).sort((left, right) => doubt(left) - doubt(right));
  const byLine = Map.groupBy(losses, ({ line }) => line);
  return [...byLine.values()].map(([first]) => first as CheckEvent).slice(0, MAX_SUSPECTS);
}

/**
 * Runs the copy with checks on a failing test. Gives the line where a value first went wrong, and the one where the
 * program did what it may not. `passed` are tests that it gets right, with values as large as may be.
 */
export async function findGuiltyLines(
  lab: Laboratory,
  failed: TestData,
  passed: TestData[],
): Promise<Hint[]> {
  const [failing] = await gather(lab, failed);
  const events = failing?.observed.events.filter(({ kind }) => kind !== 'huge') ?? [];
  if (!failing || events.length === 0) return [];
  const passing = (await Promise.all(passed.map((test) => gather(lab, test)))).flat();
  const describe = (event: CheckEvent) => describeEvent(event, languageById(lab.program.language).grammar);

  const faults = events.filter(isAmong(FAULTS));
  const telling = faults.find((fault) => passing.every((evidence) => eventsOn(evidence, fault).length === 0));
  // What goes wrong after such a fault is most likely its doing.
  const earlier = telling ? events.slice(0, events.indexOf(telling)) : events;
  for (const loss of listSuspects(earlier, passing)) {
    if (await isGuilty(lab, loss, failing, passing))
      return [loss, ...(telling ? [telling] : [])].map(describe);
  }
  if (telling) return [describe(telling)];
  return faults
    .slice(0, 1)
    .map(describe)
    .map((hint) => ({ ...hint, message: `${hint.message} ${ALSO_WHEN_RIGHT}` }));
}
