/** How a value is held. A count fits in 32 bits, `large` needs 64 and is beyond a double, and `huge` is beyond both. */
export type Holder = 'count' | 'integer' | 'large' | 'huge' | 'decimal' | 'word';

export interface Variable {
  name: string;
  holder: Holder;
  /** For a list: its length, as code. */
  length?: string | undefined;
  /** For a list of lists: the length of each. */
  width?: number | undefined;
  /** For a word: the most characters that it has. */
  letters: bigint;
}

/** How one language reads words from its input. Each method gives lines of code. */
export interface Dialect {
  indent: string;
  comment: string;
  /** What ends a block, if anything does. */
  close?: string;
  /** Names that a variable cannot have. */
  reserved: string;
  /** How integers are divided, and their smaller and larger one taken. */
  operators?: Partial<Record<string, (left: string, right: string) => string>>;
  /** The whole program, around its lines. Those are indented `depth` times. */
  frame(body: string): string;
  depth: number;
  read(variable: Variable): string[];
  skip: string;
  repeat(counter: string, count: string): string;
  /** Goes on for as long as the input does. */
  untilEnd: string;
  /** Leaves the loop if each variable has the value that is given for it. */
  leaveIf(tests: [Variable, string][]): string[];
}

export const isText = ({ holder }: Variable) => holder === 'word' || holder === 'huge';

export const quoted = (variable: Variable, value: string) =>
  isText(variable) ? JSON.stringify(value) : value;
export const allOf = (
  tests: [Variable, string][],
  and: string,
  compare: (variable: Variable, value: string) => string,
) => tests.map(([variable, value]) => compare(variable, value)).join(and);
export const equals = (variable: Variable, value: string) => `${variable.name} == ${quoted(variable, value)}`;
export const calling = (prefix: string) => ({
  min: (left: string, right: string) => `${prefix}min(${left}, ${right})`,
  max: (left: string, right: string) => `${prefix}max(${left}, ${right})`,
});

/** In the order of `Holder`. */
export function byHolder(
  count: string,
  integer: string,
  large: string,
  huge: string,
  decimal: string,
  word: string,
) {
  return { count, integer, large, huge, decimal, word } satisfies Record<Holder, string>;
}

export const countedFor = (counter: string, count: string) =>
  `for (int ${counter} = 0; ${counter} < ${count}; ${counter}++) {`;
export const BRACES = { indent: '    ', comment: '//', close: '}', depth: 1 };

export const C_WORDS = `auto break case char const continue default do double else enum extern float for goto if inline int long
  register return short signed sizeof static struct switch typedef union unsigned void volatile while main`;
