// Puts what a check found into words, with its values.

import type { CheckEvent } from '../check-report.ts';
import type { Hint } from '../explanation.ts';

type Words = Pick<Hint, 'kind' | 'message' | 'advice'>;

const MAX_SHOWN_DIGITS = 60;
const MAX_EXACT_EXPONENT = 200n;
const INTEGER = /^-?\d+$/;

const EXACT: Record<string, (left: bigint, right: bigint) => bigint | undefined> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '<<': (left, right) => (right < MAX_EXACT_EXPONENT ? left << right : undefined),
  pow: (left, right) => (right >= 0n && right < MAX_EXACT_EXPONENT ? left ** right : undefined),
};

const RANGES: Record<string, string> = { int: '2.1·10^9', long: '9.2·10^18', 'long long': '9.2·10^18' };

function exactOf({ exact, operator = '', operands = [] }: CheckEvent): string {
  const [left = '', right = ''] = operands;
  const canWorkOut = Object.hasOwn(EXACT, operator) && INTEGER.test(left) && INTEGER.test(right);
  const digits = exact ?? String((canWorkOut ? EXACT[operator]?.(BigInt(left), BigInt(right)) : '') ?? '');
  return digits.length > MAX_SHOWN_DIGITS ? '' : digits;
}

function expressionOf({ operator = '', operands = [] }: CheckEvent): string {
  if (/^[a-z]/i.test(operator)) return `${operator}(${operands.join(', ')})`;
  const [left, right] = operands;
  if (right === undefined) return `${operator}${left}`;
  return `${left} ${operator} ${right.startsWith('-') ? `(${right})` : right}`;
}

function outcomeOf(event: CheckEvent): string {
  const [expression, exact] = [expressionOf(event), exactOf(event)];
  if (!exact) return `${expression} came out as ${event.got}.`;
  const isWholePart = event.operator === '/' || event.operator === 'sqrt';
  return `${expression} ${isWholePart ? 'has the whole part' : 'is'} ${exact}, but came out as ${event.got}.`;
}

function describeRange(type = ''): string {
  const range = RANGES[type];
  return range
    ? `${type === 'int' ? 'An' : 'A'} ${type} holds only up to about ${range}.`
    : `That is too large for ${type}.`;
}

function adviseWidening(type: string | undefined, grammar: string): string {
  const [wide, wider] = grammar === 'java' ? ['long', 'BigInteger'] : ['long long', '__int128'];
  if (type === 'int')
    return `Work in ${wide}. Widen an operand before the operation, since widening its result is too late.`;
  return `Take the remainder after every step if the problem has one. If a single step is too large, use ${wider}.`;
}

function describeRounding(event: CheckEvent, grammar: string): Words {
  const [holder, advice] = {
    python: [
      'float',
      'Stay with integers: //, **, pow(a, b, m), math.isqrt, and 10**9 + 7 rather than 1e9 + 7.',
    ],
    javascript: [
      'number',
      'Do this arithmetic with bigint, as in Number(BigInt(a) * BigInt(b) % BigInt(m)).',
    ],
  }[grammar.replace('typescript', 'javascript')] ?? [
    'double',
    'pow works in floating point. Multiply integers instead.',
  ];
  const message = `${outcomeOf(event)} A ${holder} holds integers exactly only up to 2^53.`;
  return { kind: 'precision-loss', message, advice: advice as string };
}

function describeIndex([index, length]: string[]): Words {
  const range =
    length === '0' ? ': it is empty' : `: with ${length} items, the last index is ${Number(length) - 1}`;
  const isNegative = index?.startsWith('-');
  return {
    kind: 'out-of-bounds',
    message: `The index ${index} is out of range${length === undefined || isNegative ? '' : range}.`,
    advice:
      'Check the index, and the size against the constraints. The program is not stopped, and uses other memory.',
  };
}

function wordsFor(event: CheckEvent, grammar: string): Words {
  const { operands = [], type, got } = event;
  const [first, second, third] = operands;
  switch (event.kind) {
    case 'overflow':
      return {
        kind: 'overflow',
        message: `${outcomeOf(event)} ${describeRange(type)}`,
        advice: adviseWidening(type, grammar),
      };
    case 'narrowing':
      return {
        kind: 'overflow',
        message: `${first} became ${got} when it was cast to ${type}. ${describeRange(type)}`,
        advice: 'Take the remainder before the cast, with parentheses around both, or keep the wider type.',
      };
    case 'misread':
      return {
        kind: 'overflow',
        message: `The input's ${first} was read into an int. ${describeRange(type)}`,
        advice: 'Make the variable a long long. With scanf, read it with %lld.',
      };
    case 'bad-cast':
      return {
        kind: 'overflow',
        message: `The floating-point value ${first} was converted to ${type}, which cannot hold it.`,
        advice: 'Compute it with integers, and take the remainder after every step if the problem has one.',
      };
    case 'shift':
      return {
        kind: 'overflow',
        message: `The ${third}-bit value ${first} was shifted by ${second}. Only 0 to ${Number(third) - 1} is defined.`,
        advice: third === '32' ? 'Shift a long long, as in 1LL << k.' : 'Keep the distance within the width.',
      };
    case 'rounding':
      return describeRounding(event, grammar);
    case 'coarse':
      return {
        kind: 'precision-loss',
        message: `${got} was cast from a double, which holds integers exactly only up to 2^53.`,
        advice: 'Keep it a long from the start. StreamTokenizer, for one, reads every number as a double.',
      };
    case 'parsing':
      return {
        kind: 'precision-loss',
        message: `The ${event.operator} ${event.exact || 'here'} became the number ${got}. A number holds integers exactly only up to 2^53.`,
        advice:
          'Keep the value as a bigint: read it with BigInt(text), and compute with bigints from there on.',
      };
    case 'bits':
      return {
        kind: 'int32-truncation',
        message: `${outcomeOf(event)} Bitwise operators cut their operands and results to 32 bits.`,
        advice:
          'Use Math.floor(n / 2), n % 2 and n * 2 in place of the bitwise operators, or make the operands bigints.',
      };
    case 'index':
      return describeIndex(operands);
    case 'empty':
      return {
        kind: 'out-of-bounds',
        message: 'An item was taken from a container that is empty.',
        advice: 'Check empty() before front(), back(), top() or a pop.',
      };
    case 'zero-division':
      return {
        kind: 'division-by-zero',
        message: `${first} was divided by 0.`,
        advice: 'A % is a division too.',
      };
    case 'no-return':
      return {
        kind: 'missing-return',
        message: 'A function reached its end without a return, although it is declared to give a value.',
        advice:
          'Return a value on every path, or declare it void. With optimisation, it runs on into other code.',
      };
    case 'bad-address':
      return {
        kind: 'crash',
        message: 'The program used memory that is not its own.',
        advice: 'Look for an index out of range, a null pointer, or an iterator that is no longer valid.',
      };
    case 'abort':
      return {
        kind: 'crash',
        message: 'The program was ended here, by an exception, an assertion or a check in the library.',
        advice: '',
      };
    case 'huge':
      return {
        kind: 'huge-integer',
        message: event.hopeless
          ? `This would make an integer of ${describeDigits(event)}.`
          : `Most of the time goes into integers that grow huge: here, to ${describeDigits(event)}.`,
        advice: `If only a remainder is needed, take it after every multiplication${grammar === 'python' ? ', or use pow(a, b, m)' : ''}.`,
      };
  }
}

function describeDigits({ digits = 0 }: CheckEvent): string {
  if (digits > 1e15) return 'more than 10^15 digits';
  return `about ${Number(digits.toPrecision(2)).toLocaleString('en')} digits`;
}

export function describeEvent(event: CheckEvent, grammar: string): Hint {
  return { ...wordsFor(event, grammar), line: event.line, column: event.column || null };
}
