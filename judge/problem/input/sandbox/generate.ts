// The generators of a described input.
import { type Description, type Field, type Line, lengthKey, type Repeat } from '../description.ts';
import { boundsOf, clamp, evaluate, type Known, larger, smaller } from '../evaluate.ts';
import { MAX_VALUES, type Survey, survey } from '../survey.ts';
import { createMaker, DeadEnd, type Maker } from './make-value.ts';
import { type Choice, createStyle, type Style, type StyleName, uniform } from './styles.ts';
import { type Chance, compact, type Integer, itemTypeOf, type PrimeTest, type Value } from './tools.ts';

const MAX_TRIES = 100;
/** After these, a style that insists on its choices gives way to chance. */
const STRICT_TRIES = 3;

export interface Order {
  style: StyleName;
  size: bigint;
  /** Words such as `n=5` and `cases=100`, which take the place of the style's choices. */
  fixed?: string[];
  maxValues?: number;
}

export class TooLarge extends Error {}

function readFixed(words: string[], { extents, cases }: Survey): Known {
  const keys = new Set(extents.keys());
  const entries = words.map((word): [string, bigint] => {
    const [, name = '', digits = ''] = /^(.+)=(-?\d+)$/.exec(word) ?? [];
    const key = name === 'cases' && cases && !keys.has(name) ? cases.key : name;
    if (keys.has(key)) return [key, BigInt(digits)];
    throw new Error(`"${word}" must set one of the input's integers, as in n=5 or cases=100`);
  });
  return new Map(entries);
}

/** Level by level, with null where a node has no child. */
function asTree(values: Value[], random: Chance): Value[] {
  const items = values.slice(0, 1);
  let places = 2;
  for (const value of values.slice(1)) {
    for (; places > 1 && random.chance(0.3); places--) items.push(null);
    items.push(value);
    places++;
  }
  return items;
}

function toJson(value: Value, type: string): string {
  if (Array.isArray(value)) return `[${value.map((item) => toJson(item, itemTypeOf(type))).join(',')}]`;
  const isText = typeof value === 'string' && type !== 'boolean';
  return isText ? JSON.stringify(value) : String(value);
}

class Generation implements Maker {
  readonly known = new Map<string, bigint>();
  readonly lines: string[] = [];
  readonly random: Chance;
  readonly isPrime: PrimeTest;
  readonly mayBeExtreme: boolean;
  readonly #description: Description;
  readonly #survey: Survey;
  readonly #order: Order;
  readonly #style: Style;
  readonly #fixed: Known;
  /** How often the lines that are being made will come in all. */
  #repeats = 1n;
  /** How often the lines that are being made have run into a dead end. */
  #setbacks = 0;
  #spent = 0;

  constructor(description: Description, order: Order, random: Chance, isPrime: PrimeTest) {
    this.#description = description;
    this.#survey = survey(description);
    this.#order = order;
    this.#fixed = readFixed(order.fixed ?? [], this.#survey);
    this.#style = createStyle(random, order.style, order.size, description.sums.length > 0);
    this.random = random;
    this.isPrime = isPrime;
    this.mayBeExtreme = order.style === 'edge' || order.style === 'largest';
  }

  spend(count: number): void {
    this.#spent += count;
    const most = this.#order.maxValues ?? 4 * Number(MAX_VALUES);
    if (this.#spent > most)
      throw new TooLarge(`The input would hold more than ${most.toLocaleString('en')} values`);
  }

  choose({ key, min, max: stated }: Omit<Choice, 'role'>, isLength = false): () => Integer {
    const { cases, counts } = this.#survey;
    let max = key === cases?.key ? larger(min, smaller(stated, cases.most)) : stated;
    // Each case gets an equal share of a sum.
    for (const sum of this.#description.sums.filter((each) => each.key === key))
      max = smaller(max, evaluate(sum.max, this.known) / this.#repeats);
    if (min > max) throw new DeadEnd(`the sum of ${key} cannot be kept within its bound`);
    const fixed = this.#fixed.get(key);
    if (fixed !== undefined && (fixed < min || fixed > max))
      throw new DeadEnd(`${key} must be from ${min} to ${max}, not ${fixed}`);
    if (fixed !== undefined) return () => compact(fixed);
    const role = key === cases?.key ? 'cases' : isLength || counts.has(key) ? 'count' : 'value';
    const next = this.#style({ key, role, min, max });
    const { style, size } = this.#order;
    const isTheSize = typeof style === 'object' && style.key === key;
    if (this.#setbacks < STRICT_TRIES || isTheSize || this.random.chance(0.5)) return next;
    const [near, reach] = [BigInt(next()), size + BigInt(this.#setbacks)];
    return uniform(this.random, clamp(near / 2n - reach, min, max), clamp(near + reach, min, max));
  }

  /** Starts again from the first of the lines if it runs into a dead end. */
  addLines(lines: Line[]): void {
    const [length, spent, repeats, setbacks] = [
      this.lines.length,
      this.#spent,
      this.#repeats,
      this.#setbacks,
    ];
    for (let tries = 1; ; tries++) {
      try {
        for (const line of lines) this.#addLine(line);
        this.#setbacks = setbacks;
        return;
      } catch (error) {
        const isInner = lines !== this.#description.lines;
        if (
          !(error instanceof DeadEnd) ||
          tries === MAX_TRIES ||
          (isInner && lines !== this.#survey.cases?.repeat.body)
        )
          throw error;
        this.lines.length = length;
        [this.#spent, this.#repeats, this.#setbacks] = [spent, repeats, setbacks + tries];
      }
    }
  }

  #addLine(line: Line): void {
    if (line.kind === 'repeat') this.#addRepeat(line);
    else if (line.kind === 'text') this.lines.push(line.text);
    else this.#addFields(line.fields);
  }

  #addRepeat(repeat: Repeat): void {
    const { cases } = this.#survey;
    const [min, max] = boundsOf(repeat.count, this.known);
    if (min > max || min < 0n) throw new DeadEnd(`lines cannot be repeated ${min} times`);
    const key = repeat === cases?.repeat ? cases.key : '';
    const count = Number(repeat.until === undefined ? min : this.choose({ key, min, max }, true)());
    const outer = this.#repeats;
    this.spend(count);
    this.#repeats *= BigInt(Math.max(count, 1));
    for (let done = 0, clashes = 0; done < count; done++) {
      const start = this.lines.length;
      this.addLines(repeat.body);
      if (this.lines[start] !== repeat.until || repeat.until === undefined) continue;
      if (++clashes > MAX_TRIES * count) throw new DeadEnd('a case looks like the closing line');
      this.lines.length = start;
      done--;
      this.#setbacks = clashes;
    }
    this.#repeats = outer;
    if (typeof repeat.until === 'string') this.lines.push(repeat.until);
  }

  #makeField({ name, shape }: Field): Value {
    const value = createMaker(this, name, shape)();
    if (shape.kind === 'integer') this.known.set(name, BigInt(value as Integer));
    else if ('length' in shape) this.known.set(lengthKey(name), BigInt((value as Value[]).length));
    return value;
  }

  #addFields(fields: Field[]): void {
    const values = fields.map((field) => this.#makeField(field));
    const first = values[0] as Value[];
    const type = this.#description.parameterTypes?.[this.lines.length];
    if (type !== undefined)
      this.lines.push(toJson(type === 'TreeNode' ? asTree(first, this.random) : first, type));
    else if (fields[0]?.shape.kind !== 'graph') this.lines.push(values.flat().join(' '));
    else for (const edge of first) this.lines.push((edge as Value[]).join(' '));
  }
}

/** Gives the input's lines. Throws if the description allows none in this style, or only one that is too large. */
export function makeInput(
  description: Description,
  order: Order,
  random: Chance,
  isPrime: PrimeTest,
): string[] {
  const generation = new Generation(description, order, random, isPrime);
  generation.addLines(description.lines);
  return generation.lines;
}
