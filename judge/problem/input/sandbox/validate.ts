// The validator of a described input. Like the kit's, it wants one space between values and a break after each line.
import {
  type Description,
  type Field,
  type GraphShape,
  type Line,
  lengthKey,
  type Repeat,
  type Shape,
} from '../description.ts';
import { boundsOf, evaluate } from '../evaluate.ts';
import {
  type Context,
  checkConnected,
  checkEdges,
  createCheck,
  demand,
  InvalidInput,
  show,
} from './check-value.ts';
import { compact, type PrimeTest } from './tools.ts';

const INTEGER = /^(0|-?[1-9]\d*)$/;
const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const SAFE_DIGITS = 15;
const MAX_DIGITS = 2000;

/** What cannot be read as its shape stays text, for the check to refuse. */
function toValue(word: string, kind: Shape['kind']): unknown {
  if (kind === 'decimal') return DECIMAL.test(word) ? Number(word) : word;
  if (kind === 'string' || kind === 'choice' || word.length > MAX_DIGITS || !INTEGER.test(word)) return word;
  return word.length <= SAFE_DIGITS ? Number(word) : compact(BigInt(word));
}

function parseJson(name: string, text: string): unknown {
  const keepDigits = (_key: string, value: unknown, { source = '' } = {}) =>
    typeof value === 'number' && INTEGER.test(source) ? toValue(source, 'integer') : value;
  try {
    return JSON.parse(text, /\d{16}/.test(text) ? keepDigits : undefined);
  } catch {
    throw new InvalidInput(`${name} must be JSON, not ${show(text)}`);
  }
}

class Validation implements Context {
  readonly known = new Map<string, bigint>();
  readonly isPrime: PrimeTest;
  readonly #description: Description;
  readonly #lines: string[];
  readonly #totals = new Map<string, bigint>();
  /** How many have been read. */
  lineNumber = 0;

  constructor(description: Description, text: string, isPrime: PrimeTest) {
    this.#description = description;
    this.#lines = text.split('\n');
    this.isPrime = isPrime;
  }

  readAll(): void {
    this.#readLines(this.#description.lines);
    const isOver = this.#isAtEnd();
    this.lineNumber++;
    demand(isOver, () => 'the input should have ended before this line');
  }

  #isAtEnd(): boolean {
    return this.lineNumber >= this.#lines.length - 1 && !this.#lines[this.lineNumber];
  }

  #nextLine(wanted: string): string {
    const isOver = this.#isAtEnd();
    const line = this.#lines[this.lineNumber++] ?? '';
    demand(!isOver, () => `${wanted} is missing`);
    demand(this.lineNumber < this.#lines.length, () => 'the line must end with a line break');
    return line;
  }

  #nextWords(wanted: string): string[] {
    const line = this.#nextLine(wanted);
    const words = line === '' ? [] : line.split(' ');
    demand(!words.includes(''), () => 'values must have one space between them, and none around them');
    return words;
  }

  #readLines(lines: Line[]): void {
    for (const line of lines) {
      if (line.kind === 'repeat') this.#readRepeat(line);
      else if (line.kind === 'text') this.#readText(line.text);
      else this.#readFields(line.fields as [Field, ...Field[]]);
    }
  }

  #readText(text: string): void {
    const wanted = text ? `the line "${text}"` : 'an empty line';
    demand(this.#nextLine(wanted) === text, () => `this must be ${wanted}`);
  }

  #readRepeat({ count, until, body }: Repeat): void {
    const [min, max] = boundsOf(count, this.known);
    const isOver = (done: number) => {
      if (until === undefined) return done >= min;
      return this.#isAtEnd() || this.#lines[this.lineNumber] === until;
    };
    const rule = () => `there must be from ${min} to ${max} cases`;
    let done = 0;
    for (; !isOver(done); done++) {
      const before = this.lineNumber;
      demand(done < max, rule);
      this.#readLines(body);
      // Then the others are empty too, however many they are.
      if (this.lineNumber === before) return;
    }
    demand(done >= min, rule);
    if (typeof until === 'string') this.#readText(until);
  }

  #readEdges(shape: GraphShape): void {
    const check = checkEdges(shape, this);
    const edges: unknown[][] = [];
    for (let left = evaluate(shape.edges, this.known); left > 0n; left--) {
      edges.push(this.#nextWords('an edge').map((word) => toValue(word, 'integer')));
      check(edges.at(-1));
    }
    checkConnected(shape, edges as number[][], this);
  }

  #readFields(fields: [Field, ...Field[]]): void {
    const [first] = fields;
    const type = this.#description.parameterTypes?.[this.lineNumber];
    if (type !== undefined) {
      const value = parseJson(first.name, this.#nextLine(first.name));
      // A tree of nodes is described by the list of its values.
      this.#accept(
        first,
        type === 'TreeNode' && Array.isArray(value) ? value.filter((item) => item !== null) : value,
      );
    } else if (first.shape.kind === 'graph') this.#readEdges(first.shape);
    else this.#readWords(fields, this.#nextWords(first.name));
  }

  #readWords(fields: Field[], words: string[]): void {
    let used = 0;
    for (const field of fields) {
      const { name, shape } = field;
      const isList = shape.kind === 'list' || shape.kind === 'permutation';
      const count = isList ? Number(evaluate(shape.length.min, this.known)) : 1;
      const left = words.length - used;
      demand(left >= count, () =>
        isList ? `${name} must have ${count} values, not ${left}` : `${name} is missing`,
      );
      const { kind } = shape.kind === 'list' ? shape.item : shape;
      const values = words.slice(used, used + count).map((word) => toValue(word, kind));
      used += values.length;
      this.#accept(field, isList ? values : values[0]);
    }
    demand(used === words.length, () => `the line should end after ${fields.at(-1)?.name}`);
  }

  #accept({ name, shape }: Field, value: unknown): void {
    createCheck(name, shape, this)(value);
    if (shape.kind === 'integer') this.#learn(name, BigInt(value as number));
    else if ('length' in shape) this.#learn(lengthKey(name), BigInt((value as unknown[]).length));
  }

  #learn(key: string, value: bigint): void {
    this.known.set(key, value);
    for (const { max } of this.#description.sums.filter((sum) => sum.key === key)) {
      const [total, most] = [(this.#totals.get(key) ?? 0n) + value, evaluate(max, this.known)];
      demand(total <= most, () => `the sum of ${key} must be at most ${most}`);
      this.#totals.set(key, total);
    }
  }
}

/** Why the text is not a valid input, or undefined if it is. */
export function findFault(description: Description, text: string, isPrime: PrimeTest): string | undefined {
  const validation = new Validation(description, text, isPrime);
  try {
    validation.readAll();
    return undefined;
  } catch (error) {
    if (!(error instanceof InvalidInput || error instanceof RangeError)) throw error;
    return `Line ${Math.max(1, validation.lineNumber)}: ${error.message}`;
  }
}
