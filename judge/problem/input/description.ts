// A description of a problem's input, as plain data. docs/input.md has the words that it is written in.

export type Operator = '+' | '-' | '*' | '/' | '^' | 'min' | 'max';

export type Expression =
  | { kind: 'number'; digits: string }
  /** An earlier integer by its name, or the length of a string or list as `length(NAME)`. */
  | { kind: 'quantity'; key: string }
  | { kind: 'negative'; operand: Expression }
  | { kind: 'operation'; operator: Operator; left: Expression; right: Expression };

/** One value alone has no `max`. */
export interface Range {
  min: Expression;
  max?: Expression;
  excludesMax?: boolean;
}

export const PROPERTIES = ['prime', 'even', 'odd'] as const;
export const LIST_OPTIONS = ['distinct', 'sorted', 'same-length'] as const;
export const GRAPH_OPTIONS = ['directed', 'connected', 'loops', 'repeats'] as const;

export interface IntegerShape {
  kind: 'integer';
  range: Range;
  property?: (typeof PROPERTIES)[number] | undefined;
}

export interface ListShape {
  kind: 'list';
  length: Range;
  item: Shape;
  options: (typeof LIST_OPTIONS)[number][];
}

/** A list of edges. A tree is a connected graph with one edge fewer than it has vertices. */
export interface GraphShape {
  kind: 'graph';
  isTree: boolean;
  vertices: Expression;
  edges: Expression;
  /** The number of the first vertex. */
  first: number;
  weights?: Range | undefined;
  options: (typeof GRAPH_OPTIONS)[number][];
  /** What the statement calls an edge's ends and its weight. */
  columns: string[];
}

export type Shape =
  | IntegerShape
  | { kind: 'decimal'; range: Range; decimals: number }
  | { kind: 'string'; length: Range; alphabet: string; written: string }
  | { kind: 'choice'; words: string[] }
  | ListShape
  | { kind: 'permutation'; length: Range; first: number }
  | GraphShape;

export interface Field {
  name: string;
  shape: Shape;
}

export interface Repeat {
  kind: 'repeat';
  count: Range;
  /** For a count that the input does not state: the closing line, or null for the end of the input. */
  until?: string | null;
  body: Line[];
}

export type Line = { kind: 'values'; fields: Field[] } | { kind: 'text'; text: string } | Repeat;

export interface Description {
  lines: Line[];
  /** Bounds on the sum of a quantity over the whole input. */
  sums: { key: string; max: Expression }[];
  /** Present for a function problem, whose input is a line of JSON for each parameter. */
  parameterTypes?: string[] | undefined;
}

export const lengthKey = (name: string) => `length(${name})`;

export function fieldsOf(lines: Line[]): Field[] {
  return lines.flatMap((line) => {
    if (line.kind === 'repeat') return fieldsOf(line.body);
    return line.kind === 'values' ? line.fields : [];
  });
}
