import type { Draft, Lines, Outcome } from './draft.ts';

/** A number that stands alone or in a JSON array. */
const NUMBER = /(?<=^|[[,])-?\d+(\.\d+)?(?=$|[\],])/g;
const SMALL_VALUES = [0n, 1n, 2n, 3n];
/** Lowering numbers one by one pays only when few are left. */
const MAX_NUMBERS = 120;

function numbersIn(lines: Lines): string[] {
  return lines.flat().flatMap((token) => token.match(NUMBER) ?? []);
}

/** Replaces the numbers at the given positions, counted through the whole input. */
function replaceNumbers(lines: Lines, positions: number[], text: string): Lines {
  let position = 0;
  const replace = (found: string) => (positions.includes(position++) ? text : found);
  return lines.map((tokens) => tokens.map((token) => token.replace(NUMBER, replace)));
}

/** Halfway by number of digits while the two are far apart, and by value after that. */
function between(low: bigint, high: bigint): bigint {
  const [lowDigits, highDigits] = [String(low).length, String(high).length];
  if (highDigits - lowDigits >= 2) return 10n ** BigInt(Math.floor((lowDigits + highDigits) / 2) - 1) * 2n;
  return (low + high) / 2n;
}

async function lowerInteger(
  text: string,
  maxSteps: number,
  offer: (text: string) => Promise<Outcome>,
): Promise<void> {
  const isNegative = text.startsWith('-') && (await offer(text.slice(1))) !== 'fails';
  const fails = async (size: bigint) => (await offer(String(isNegative ? -size : size))) === 'fails';
  let high = BigInt(text.replace('-', ''));
  let low = 0n;
  for (low of SMALL_VALUES) {
    if (low >= high || (await fails(low))) return;
  }
  // Failing need not be monotonic in the value. Bisection still ends on a value that fails.
  for (let step = 0; step < maxSteps && high - low > 1n; step++) {
    const middle = between(low, high);
    if (await fails(middle)) high = middle;
    else low = middle;
  }
}

async function shortenDecimal(text: string, offer: (text: string) => Promise<Outcome>): Promise<void> {
  const decimals = text.length - text.indexOf('.') - 1;
  const rounded = Array.from({ length: Math.min(decimals, 15) }, (_, digits) => Number(text).toFixed(digits));
  for (const candidate of new Set(['0', '1', '2', ...rounded])) {
    if (!/^-0\.?0*$/.test(candidate) && (await offer(candidate)) === 'fails') return;
  }
}

/** Makes numbers smaller, with at most `maxSteps` steps of bisection for each. */
export async function lowerNumbers(draft: Draft, maxSteps: number): Promise<void> {
  const numbers = numbersIn(draft.lines);
  if (numbers.length > MAX_NUMBERS) return;
  const alone = numbers.map((_, position) => [position]);
  // Equal numbers may have to stay equal, as a graph's size and its last vertex do.
  const together = [...Map.groupBy(numbers.keys(), (position) => numbers[position]).values()].filter(
    (positions) => positions.length > 1,
  );
  for (const positions of [...together, ...alone]) {
    const text = numbersIn(draft.lines)[positions[0] as number] as string;
    const offer = (candidate: string) => draft.offer(replaceNumbers(draft.lines, positions, candidate));
    await (text.includes('.') ? shortenDecimal(text, offer) : lowerInteger(text, maxSteps, offer));
  }
}
