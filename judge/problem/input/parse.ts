import { InputError } from '../../base/input-error.ts';
import { cleanText, counted } from '../../base/text.ts';
import type { Signature } from '../../languages/signature.ts';
import { type Description, type Field, type Line, lengthKey, type Repeat } from './description.ts';
import { requireFitForText, requireFitForType } from './fit.ts';
import { DescriptionFault, LineReader, NAME } from './line-reader.ts';
import { readShape } from './parse-shape.ts';
import { Extents } from './survey.ts';

export const MAX_DESCRIPTION_LENGTH = 4000;
const MAX_LINE_LENGTH = 400;
const QUOTED = /"([^"]*)"/y;

/** What a word processor, or a copy from a statement, puts in place of plain characters. */
const LOOK_ALIKES: [RegExp, string][] = [
  [/\t/g, '    '],
  [/[\u00a0\u2009\u202f]/g, ' '],
  [/[\u2212\u2013]/g, '-'],
  [/[\u00b7\u22c5\u00d7]/g, '*'],
  [/\u2026/g, '..'],
  [/\u2264/g, '<='],
  [/[\u201c\u201d]/g, '"'],
];

interface Block {
  /** That of its lines. Unknown until it has one. */
  indent: number | undefined;
  lines: Line[];
  usable: Set<string>;
}

class Parser {
  readonly #signature: Signature | undefined;
  readonly #top: Block = { indent: undefined, lines: [], usable: new Set() };
  readonly #open = [this.#top];
  readonly #sums: Description['sums'] = [];
  readonly #names = new Set<string>();
  readonly #extents = new Extents();

  constructor(signature: Signature | undefined) {
    this.#signature = signature;
  }

  addLine(text: string): void {
    if (text.length > MAX_LINE_LENGTH)
      throw new DescriptionFault(`it has over ${MAX_LINE_LENGTH} characters`);
    const block = this.#blockAt(text.search(/\S/));
    const isSum = /^ *sum\b *[^:, ]/.test(text);
    const reader = new LineReader(text, isSum ? new Set(this.#extents.keys()) : block.usable);
    const last = block.lines.at(-1);
    if (!isSum && last?.kind === 'repeat' && last.until === null)
      throw new DescriptionFault('nothing can follow what is repeated until the end');
    if (isSum) this.#readSum(reader);
    else block.lines.push(this.#readLine(reader, block));
    if (reader.rest) reader.fail('the end of the line');
  }

  finish(): Description {
    if (this.#open.at(-1)?.lines.length === 0)
      throw new DescriptionFault('there is nothing indented below it');
    const parameters = this.#signature?.parameters;
    const { lines } = this.#top;
    if (parameters && lines.length !== parameters.length)
      throw new DescriptionFault(
        `the function has ${counted(parameters.length, 'parameter')}, and each needs a line`,
      );
    return { lines, sums: this.#sums, parameterTypes: parameters?.map(({ type }) => type) };
  }

  #blockAt(indent: number): Block {
    const [innermost, outer] = [this.#open.at(-1) as Block, this.#open.at(-2)];
    if (innermost.indent === undefined && indent <= (outer?.indent ?? -1))
      throw new DescriptionFault('it must be indented, to be what the line before it repeats');
    innermost.indent ??= indent;
    while (this.#open.length > 1 && indent < (this.#open.at(-1)?.indent ?? 0)) this.#open.pop();
    const block = this.#open.at(-1) as Block;
    if (block.indent !== indent) throw new DescriptionFault('its indentation matches no line above it');
    return block;
  }

  #readSum(reader: LineReader): void {
    reader.expect('sum');
    reader.take('of');
    const key = reader.quantity();
    reader.expect('<=');
    const max = new LineReader(reader.match(/.*/y)?.[0] ?? '', new Set());
    this.#sums.push({ key, max: max.expression() });
    if (max.rest) max.fail('the end of the line');
    this.#extents.limitSum(key, (this.#sums.at(-1) as Description['sums'][number]).max);
  }

  #readLine(reader: LineReader, block: Block): Line {
    const text = reader.match(QUOTED)?.[1];
    const isRepeat = text === undefined && reader.match(/repeat +(?=[^:,])/y);
    if (text === undefined && !isRepeat) return { kind: 'values', fields: this.#readFields(reader, block) };
    if (this.#signature)
      throw new DescriptionFault('a function takes one line for each parameter, and no other');
    return text === undefined ? this.#readRepeat(reader, block) : { kind: 'text', text };
  }

  #readRepeat(reader: LineReader, block: Block): Repeat {
    const repeat: Repeat = { kind: 'repeat', count: reader.range(), body: [] };
    reader.take('times');
    if (reader.take('until'))
      repeat.until = reader.take('end')
        ? null
        : (reader.match(QUOTED)?.[1] ?? reader.fail('end, or a line in quotes'));
    if (Boolean(repeat.count.max) !== (repeat.until !== undefined))
      throw new DescriptionFault(
        'write "repeat n:", or give a range and an ending, as in "repeat 1..100 until end:"',
      );
    if (repeat.until === null && block !== this.#top)
      throw new DescriptionFault('only the outermost lines can be repeated until the end');
    reader.take(':');
    this.#extents.ofCount(repeat.count);
    this.#open.push({ indent: undefined, lines: repeat.body, usable: new Set(block.usable) });
    return repeat;
  }

  #readFields(reader: LineReader, block: Block): Field[] {
    const fields: Field[] = [];
    do {
      const names: string[] = [];
      do names.push(reader.match(NAME)?.[0] ?? reader.fail('a name, as in "n: 1..100"'));
      while (reader.take(','));
      reader.expect(':');
      const shape = readShape(reader);
      const namesColumns = shape.kind === 'graph' && names.length > 1;
      if (namesColumns && names.length !== shape.columns.length)
        throw new DescriptionFault(
          `an edge has ${shape.columns.length} values, and ${names.length} are named`,
        );
      if (namesColumns) shape.columns = names;
      for (const name of namesColumns ? ['edges'] : names) fields.push(this.#declare({ name, shape }, block));
    } while (reader.take(','));
    const parameter = this.#signature?.parameters[block.lines.length];
    if (this.#signature && fields.length > 1)
      throw new DescriptionFault('each parameter needs a line of its own');
    for (const field of fields) {
      if (parameter) requireFitForType(field, parameter.type);
      else if (!this.#signature) requireFitForText(field, fields.length === 1);
    }
    return fields;
  }

  #declare(field: Field, { usable }: Block): Field {
    const { name, shape } = field;
    if (this.#names.has(name)) throw new DescriptionFault(`the name ${name} is used twice`);
    this.#names.add(name);
    this.#extents.add(field);
    if (shape.kind === 'integer') usable.add(name);
    if ('length' in shape) usable.add(lengthKey(name));
    return field;
  }
}

/** Undefined for a text with nothing in it. Throws an `InputError` that names the faulty line. */
export function parseDescription(given: string, signature?: Signature): Description | undefined {
  if (given.length > MAX_DESCRIPTION_LENGTH)
    throw new InputError(`It must have at most ${MAX_DESCRIPTION_LENGTH} characters`);
  const text = LOOK_ALIKES.reduce((plain, [found, meant]) => plain.replace(found, meant), cleanText(given));
  const lines = [...text.split('\n').entries()].filter(([, line]) => !/^\s*(#|$)/.test(line));
  if (lines.length === 0) return undefined;
  if (signature?.methods) throw new InputError('The calls to a class cannot be described');
  const parser = new Parser(signature);
  let number = 0;
  try {
    for (const [index, line] of lines) {
      number = index + 1;
      parser.addLine(line.trimEnd());
    }
    return parser.finish();
  } catch (error) {
    if (!(error instanceof DescriptionFault || error instanceof RangeError)) throw error;
    throw new InputError(`Line ${number}: ${error.message}`);
  }
}
