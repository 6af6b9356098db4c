// Reads the pieces of one line of a description: words, bounds and ranges.
import { type Expression, lengthKey, type Operator, type Range } from './description.ts';

export const NAME = /[A-Za-z]\w{0,29}\b/y;
/** Digits may be grouped with _, and 2e5 is 2·10^5. */
const NUMBER = /(\d[\d_]{0,999})(?:e(\d{1,3}))?/iy;

export class DescriptionFault extends Error {}

const number = (digits: string): Expression => ({ kind: 'number', digits });
export const operation = (operator: Operator, left: Expression, right: Expression): Expression => ({
  kind: 'operation',
  operator,
  left,
  right,
});
export const ONE = number('1');

export class LineReader {
  readonly #text: string;
  /** The quantities that a bound may use. */
  readonly #usable: Set<string>;
  #position = 0;

  constructor(text: string, usable: Set<string>) {
    this.#text = text;
    this.#usable = usable;
  }

  get rest(): string {
    return this.#text.slice(this.#position).trim();
  }

  /** `pattern` must be sticky. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    while (this.#text[this.#position] === ' ') this.#position++;
    pattern.lastIndex = this.#position;
    const found = pattern.exec(this.#text) ?? undefined;
    if (found) this.#position = pattern.lastIndex;
    return found;
  }

  take(text: string): boolean {
    const wordEnd = /\w$/.test(text) ? '(?![\\w-])' : '';
    return this.match(new RegExp(RegExp.escape(text) + wordEnd, 'y')) !== undefined;
  }

  takeOneOf<Word extends string>(words: readonly Word[]): Word | undefined {
    return words.find((word) => this.take(word));
  }

  fail(wanted: string): never {
    const found = this.rest ? `"${this.rest.slice(0, 30)}"` : 'the end of the line';
    throw new DescriptionFault(`expected ${wanted}, and found ${found}`);
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(`"${text}"`);
  }

  range(): Range {
    const min = this.expression();
    if (!this.take('..')) return { min };
    const excludesMax = this.take('<');
    return { min, max: this.expression(), ...(excludesMax && { excludesMax }) };
  }

  expression(): Expression {
    return this.#chain(/[+-]/y, () => this.#chain(/[*/]/y, () => this.#signed()));
  }

  quantity(): string {
    const name = this.match(NAME)?.[0] ?? this.fail('a number or a name');
    let key = name;
    if (name === 'length' && this.take('(')) {
      key = lengthKey(this.match(NAME)?.[0] ?? this.fail('a name'));
      this.expect(')');
    } else if (this.take('(')) {
      throw new DescriptionFault(
        `"${name}" is not one of list, string, permutation, tree, graph, decimal and choice`,
      );
    }
    if (this.#usable.has(key)) return key;
    throw new DescriptionFault(
      `${key} is not ${key === name ? 'an integer' : 'a length'} that comes before this`,
    );
  }

  #chain(operators: RegExp, readOperand: () => Expression): Expression {
    let left = readOperand();
    for (let found = this.match(operators); found; found = this.match(operators))
      left = operation(found[0] as Operator, left, readOperand());
    return left;
  }

  #signed(): Expression {
    if (this.take('-')) return { kind: 'negative', operand: this.#signed() };
    const base = this.#atom();
    return this.take('^') ? operation('^', base, this.#signed()) : base;
  }

  #atom(): Expression {
    const [, written, zeros] = this.match(NUMBER) ?? [];
    if (written) {
      if (this.match(/\.\d|,\d{3}\b/y))
        throw new DescriptionFault(
          'a bound must be a whole number without commas, such as 150000 or 15*10^4',
        );
      const digits = number(written.replaceAll('_', ''));
      const power = zeros && operation('^', number('10'), number(zeros));
      if (!power) return digits;
      return written === '1' ? power : operation('*', digits, power);
    }
    const [opening, extreme] = this.match(/(min|max)? *\(/y) ?? [];
    if (!opening) return { kind: 'quantity', key: this.quantity() };
    let inner = this.expression();
    if (extreme) {
      this.expect(',');
      inner = operation(extreme as Operator, inner, this.expression());
    }
    this.expect(')');
    return inner;
  }
}
