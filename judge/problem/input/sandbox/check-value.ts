import type { GraphShape, ListShape, Range, Shape } from '../description.ts';
import { boundsOf, evaluate, type Known } from '../evaluate.ts';
import { compact, hasProperty, type Integer, type PrimeTest } from './tools.ts';

export class InvalidInput extends Error {}

type Check = (value: unknown) => void;

export interface Context {
  known: Known;
  isPrime: PrimeTest;
}

export function show(value: unknown): string {
  const text =
    typeof value === 'string' ? JSON.stringify(value) : Array.isArray(value) ? 'a list' : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export function demand(condition: boolean, rule: () => string): asserts condition {
  if (!condition) throw new InvalidInput(rule());
}

function inRange(name: string, range: Range, { known }: Context): (value: Integer) => void {
  const [min, max] = boundsOf(range, known).map(compact) as [Integer, Integer];
  const allowed = min === max ? `${min}` : `from ${min} to ${max}`;
  return (value) =>
    demand(value >= min && value <= max, () => `${name} must be ${allowed}, not ${show(value)}`);
}

function checkList(name: string, shape: ListShape, context: Context): Check {
  const checkLength = inRange(`the length of ${name}`, shape.length, context);
  const checkItem = createCheck(`each item of ${name}`, shape.item, context);
  return (value) => {
    demand(Array.isArray(value), () => `${name} must be a list, not ${show(value)}`);
    checkLength(value.length);
    for (const item of value) checkItem(item);
    const holds = {
      distinct: () => new Set(value.map(String)).size === value.length,
      sorted: () => value.every((item, index) => index === 0 || value[index - 1] <= item),
      'same-length': () => value.every((item) => item.length === value[0].length),
    };
    for (const option of shape.options)
      demand(
        holds[option](),
        () => `the items of ${name} must be ${option.replace('same-', 'of the same ')}`,
      );
  };
}

function countParts(vertices: number, edges: number[][], first: number): number {
  const leaders = new Map<number, number>();
  const leaderOf = (vertex: number) => {
    let leader = vertex;
    while (leaders.has(leader)) leader = leaders.get(leader) as number;
    for (let next = vertex; next !== leader; ) {
      const after = leaders.get(next) as number;
      leaders.set(next, leader);
      next = after;
    }
    return leader;
  };
  for (const [from = first, to = first] of edges) {
    if (leaderOf(from) !== leaderOf(to)) leaders.set(leaderOf(from), leaderOf(to));
  }
  return vertices - leaders.size;
}

/** Gives a check for one edge at a time, so that a fault is told with its line. */
export function checkEdges(shape: GraphShape, context: Context): Check {
  const { first, options, columns } = shape;
  const last = Number(evaluate(shape.vertices, context.known)) + first - 1;
  const weights =
    shape.weights && createCheck(columns[2] ?? '', { kind: 'integer', range: shape.weights }, context);
  const seen = new Set<string>();
  return (edge) => {
    demand(
      Array.isArray(edge) && edge.length === columns.length,
      () => `an edge must be ${columns.join(' ')}`,
    );
    const [from, to, weight] = edge;
    for (const [index, end] of [from, to].entries()) {
      const isVertex = Number.isInteger(end) && end >= first && end <= last;
      demand(isVertex, () => `${columns[index]} must be from ${first} to ${last}, not ${show(end)}`);
    }
    weights?.(weight);
    demand(from !== to || options.includes('loops'), () => `an edge must not join ${from} to itself`);
    if (options.includes('repeats')) return;
    const key = options.includes('directed') || from < to ? `${from} ${to}` : `${to} ${from}`;
    demand(!seen.has(key), () => `the edge ${from} ${to} must not come twice`);
    seen.add(key);
  };
}

export function checkConnected(shape: GraphShape, edges: number[][], { known }: Context): void {
  const vertices = Number(evaluate(shape.vertices, known));
  const isFine = !shape.options.includes('connected') || countParts(vertices, edges, shape.first) <= 1;
  demand(isFine, () => (shape.isTree ? 'the edges must form a tree' : 'the graph must be connected'));
}

/** Bounds are worked out once, and then hold for any number of values. */
export function createCheck(name: string, shape: Shape, context: Context): Check {
  switch (shape.kind) {
    case 'integer': {
      const check = inRange(name, shape.range, context);
      return (value) => {
        demand(
          typeof value === 'bigint' || Number.isInteger(value),
          () => `${name} must be an integer, not ${show(value)}`,
        );
        check(value as Integer);
        demand(
          hasProperty(value as Integer, shape, context.isPrime),
          () => `${name} must be ${shape.property}`,
        );
      };
    }
    case 'decimal': {
      const [min, max] = boundsOf({ ...shape.range, excludesMax: false }, context.known);
      const rule = `a number from ${min} to ${shape.range.excludesMax ? 'below ' : ''}${max}, with at most ${shape.decimals} decimals`;
      const fits = (value: number) => value >= min && (shape.range.excludesMax ? value < max : value <= max);
      return (value) =>
        demand(
          typeof value === 'number' && fits(value) && Number(value.toFixed(shape.decimals)) === value,
          () => `${name} must be ${rule}, not ${show(value)}`,
        );
    }
    case 'string': {
      const checkLength = inRange(`the length of ${name}`, shape.length, context);
      const stranger = new RegExp(`[^${shape.alphabet.replace(/[\\\]^-]/g, '\\$&')}]`, 'u');
      return (value) => {
        demand(typeof value === 'string', () => `${name} must be a string, not ${show(value)}`);
        demand(
          !stranger.test(value),
          () => `${name} must hold only ${shape.written}, not ${show(stranger.exec(value)?.[0])}`,
        );
        checkLength(value.length);
      };
    }
    case 'choice':
      return (value) =>
        demand(
          shape.words.includes(String(value)),
          () => `${name} must be one of ${shape.words.join(', ')}, not ${show(value)}`,
        );
    case 'list':
      return checkList(name, shape, context);
    case 'permutation': {
      const checkLength = inRange(`the length of ${name}`, shape.length, context);
      return (value) => {
        demand(Array.isArray(value), () => `${name} must be a list, not ${show(value)}`);
        checkLength(value.length);
        const present = new Set(value);
        const missing = value.findIndex((_, index) => !present.has(index + shape.first));
        demand(missing < 0, () => `${name} must be a permutation, and lacks ${missing + shape.first}`);
      };
    }
    case 'graph':
      return (value) => {
        demand(Array.isArray(value), () => `${name} must be a list of edges, not ${show(value)}`);
        inRange(`the length of ${name}`, { min: shape.edges }, context)(value.length);
        value.forEach(checkEdges(shape, context));
        checkConnected(shape, value, context);
      };
  }
}
