// Starter code that reads a described input.
import type { Description, Expression, Field, Line, Repeat, Shape } from '../description.ts';
import { evaluate, keysIn, larger } from '../evaluate.ts';
import { type Survey, survey } from '../survey.ts';
import type { Dialect, Holder, Variable } from './dialect.ts';
import { DIALECTS } from './dialects.ts';

const LIMITS: [Holder, bigint][] = [
  ['integer', 2n ** 53n],
  ['large', 2n ** 63n],
];

/** A bound that no variable holds, or a closing line that does not start as a case does. */
class Unwritable extends Error {}

class Starter {
  readonly #dialect: Dialect;
  readonly #survey: Survey;
  readonly #reserved: Set<string>;

  constructor(description: Description, dialect: Dialect) {
    this.#dialect = dialect;
    this.#survey = survey(description);
    this.#reserved = new Set(dialect.reserved.split(/\s+/));
  }

  write(lines: Line[]): string {
    const { comment, indent, depth, frame } = this.#dialect;
    const ending = this.#survey.cases ? [] : ['', `${comment} Work out the answer, and print it.`];
    const body = [...this.#readLines(lines, 1), ...ending];
    return frame(body.map((line) => `${line && indent.repeat(depth)}${line}\n`).join(''));
  }

  #nameOf(name: string): string {
    return this.#reserved.has(name) || /^round\d*$/.test(name) ? `${name}_` : name;
  }

  #toCode(expression: Expression, isInner = false): string {
    if (keysIn(expression).length === 0) return String(evaluate(expression, new Map()));
    if (expression.kind === 'quantity' && !expression.key.includes('(')) return this.#nameOf(expression.key);
    if (expression.kind !== 'operation' || expression.operator === '^') throw new Unwritable();
    const { operator, left, right } = expression;
    const [first, second] = [this.#toCode(left, true), this.#toCode(right, true)];
    const written = this.#dialect.operators?.[operator]?.(first, second) ?? `${first} ${operator} ${second}`;
    return isInner ? `(${written})` : written;
  }

  #holderOf(name: string, shape: Shape): Pick<Variable, 'holder' | 'letters'> {
    const { extents, counts } = this.#survey;
    if (shape.kind === 'list') return this.#holderOf('', shape.item);
    if (shape.kind === 'string') return { holder: 'word', letters: extents.ofCount(shape.length)[1] };
    if (shape.kind === 'choice')
      return {
        holder: 'word',
        letters: BigInt(Math.max(...shape.words.map((word) => Buffer.byteLength(word)))),
      };
    const range = shape.kind === 'graph' ? shape.weights : shape.kind === 'integer' && shape.range;
    if (!range || counts.has(name))
      return { holder: shape.kind === 'decimal' ? 'decimal' : 'count', letters: 0n };
    const [least, most] = extents.of(range);
    const size = larger(-least, most);
    const [holder = 'huge'] = LIMITS.find(([, limit]) => size < limit) ?? [];
    return { holder, letters: BigInt(String(size).length + 1) };
  }

  #variableOf({ name, shape }: Field): Variable {
    const listed = shape.kind === 'list' || shape.kind === 'permutation' ? shape.length.min : undefined;
    const length = shape.kind === 'graph' ? shape.edges : listed;
    return {
      ...this.#holderOf(name, shape),
      name: this.#nameOf(name),
      length: length && this.#toCode(length),
      width: shape.kind === 'graph' ? shape.columns.length : undefined,
    };
  }

  #readLines(lines: Line[], depth: number): string[] {
    return lines.flatMap((line) => {
      if (line.kind === 'repeat') return this.#readRepeat(line, depth);
      if (line.kind === 'text') return line.text.match(/\S+/g)?.map(() => this.#dialect.skip) ?? [];
      return line.fields.flatMap((field) => this.#dialect.read(this.#variableOf(field)));
    });
  }

  /** Reads the start of a case, and leaves the loop if that is the closing line. */
  #readUntil(closing: string, [first, ...others]: Line[], depth: number): string[] {
    const words = closing.split(' ');
    const fields = first?.kind === 'values' ? first.fields : [];
    const variables = fields.slice(0, words.length).map((field) => this.#variableOf(field));
    const canHold = ({ holder, length, letters }: Variable, index: number) =>
      !length &&
      (holder === 'word'
        ? (words[index] ?? '').length <= letters
        : holder !== 'decimal' && /^\d+$|^-\d+$/.test(words[index] ?? ''));
    if (variables.length < words.length || !variables.every(canHold)) throw new Unwritable();
    return [
      ...variables.flatMap((variable) => this.#dialect.read(variable)),
      ...this.#dialect.leaveIf(variables.map((variable, index) => [variable, words[index] as string])),
      ...this.#readLines([{ kind: 'values', fields: fields.slice(words.length) }, ...others], depth),
    ];
  }

  #readRepeat(repeat: Repeat, depth: number): string[] {
    const { count, until, body } = repeat;
    const { comment, indent, close, untilEnd } = this.#dialect;
    const counter = depth > 1 ? `round${depth}` : 'round';
    const opening = until === undefined ? this.#dialect.repeat(counter, this.#toCode(count.min)) : untilEnd;
    const reading =
      typeof until === 'string' ? this.#readUntil(until, body, depth + 1) : this.#readLines(body, depth + 1);
    if (reading.length === 0) return [];
    const advice =
      repeat === this.#survey.cases?.repeat
        ? ['', `${comment} Work out this case, and print its answer.`]
        : [];
    return [
      opening,
      ...[...reading, ...advice].map((line) => line && indent + line),
      ...(close ? [close] : []),
    ];
  }
}

/** Undefined for a grammar that has no dialect, and for the few inputs that it cannot put into code. */
export function writeStarter(description: Description, grammar: string): string | undefined {
  if (description.parameterTypes || !Object.hasOwn(DIALECTS, grammar)) return undefined;
  try {
    return new Starter(description, DIALECTS[grammar] as Dialect).write(description.lines);
  } catch (error) {
    if (error instanceof Unwritable) return undefined;
    throw error;
  }
}
