import { GRAPH_OPTIONS, type GraphShape, LIST_OPTIONS, PROPERTIES, type Shape } from './description.ts';
import { DescriptionFault, type LineReader, ONE, operation } from './line-reader.ts';

const MAX_DECIMALS = 12;
const FROM_ZERO = 'from-0';

function readOptions<Option extends string>(reader: LineReader, allowed: readonly Option[]): Option[] {
  const options: Option[] = [];
  while (reader.take(','))
    options.push(reader.takeOneOf(allowed) ?? reader.fail(`one of ${allowed.join(', ')}`));
  return options;
}

/** As in a regular expression, `a-z` stands for all from a to z. */
function expandAlphabet(written: string): string {
  const expanded = written.replace(/(.)-(.)/g, (_span, from: string, to: string) => {
    const [start, end] = [from.charCodeAt(0), to.charCodeAt(0)];
    if (start > end) throw new DescriptionFault(`${from}-${to} is the wrong way round`);
    return String.fromCharCode(...Array.from({ length: end - start + 1 }, (_, index) => start + index));
  });
  return [...new Set(expanded)].join('');
}

function readString(reader: LineReader): Shape {
  const length = reader.range();
  reader.expect(',');
  const found =
    reader.match(/"([ !#-~]+)"|([!#-'*+\--~]+)/y) ?? reader.fail('ASCII characters, such as a-z or "().#"');
  const written = found[1] ?? found[2] ?? '';
  return { kind: 'string', length, alphabet: expandAlphabet(written), written };
}

function readChoice(reader: LineReader): Shape {
  const words: string[] = [];
  do {
    const found = reader.match(/"([^\s"]+)"|([^\s,()"]+)/y) ?? reader.fail('a word');
    words.push(found[1] ?? found[2] ?? '');
  } while (reader.take(','));
  return { kind: 'choice', words };
}

function readDecimal(reader: LineReader): Shape {
  const range = reader.range();
  reader.expect(',');
  const decimals = Number(reader.match(/\d+/y)?.[0]);
  if (decimals >= 1 && decimals <= MAX_DECIMALS) return { kind: 'decimal', range, decimals };
  throw new DescriptionFault(`a decimal has from 1 to ${MAX_DECIMALS} digits after its point`);
}

function readList(reader: LineReader): Shape {
  const length = reader.range();
  reader.expect(',');
  const item = readShape(reader);
  const options = readOptions(reader, LIST_OPTIONS);
  if (item.kind === 'graph') throw new DescriptionFault('a list cannot hold graphs');
  if (options.includes('sorted') && item.kind !== 'integer')
    throw new DescriptionFault('only a list of integers can be sorted');
  if (options.includes('same-length') && !('length' in item))
    throw new DescriptionFault('same-length is for a list of strings or of lists');
  return { kind: 'list', length, item, options };
}

function readPermutation(reader: LineReader): Shape {
  const length = reader.range();
  return { kind: 'permutation', length, first: readOptions(reader, [FROM_ZERO]).length > 0 ? 0 : 1 };
}

function readGraph(reader: LineReader, isTree: boolean): Shape {
  const vertices = reader.expression();
  if (!isTree) reader.expect(',');
  const edges = isTree ? operation('-', vertices, ONE) : reader.expression();
  const options: GraphShape['options'] = isTree ? ['connected'] : [];
  const graph: GraphShape = { kind: 'graph', isTree, vertices, edges, first: 1, options, columns: [] };
  const allowed = [FROM_ZERO, 'weights', ...(isTree ? [] : GRAPH_OPTIONS)] as const;
  while (reader.take(',')) {
    const option = reader.takeOneOf(allowed) ?? reader.fail(`one of ${allowed.join(', ')}`);
    if (option === 'weights') graph.weights = reader.range();
    else if (option === FROM_ZERO) graph.first = 0;
    else options.push(option);
  }
  return { ...graph, columns: graph.weights ? ['u', 'v', 'w'] : ['u', 'v'] };
}

const READERS: Record<string, (reader: LineReader) => Shape> = {
  string: readString,
  choice: readChoice,
  decimal: readDecimal,
  list: readList,
  permutation: readPermutation,
  tree: (reader) => readGraph(reader, true),
  graph: (reader) => readGraph(reader, false),
};
const OPENING = new RegExp(`(${Object.keys(READERS).join('|')}) *\\(`, 'y');

export function readShape(reader: LineReader): Shape {
  const read = READERS[reader.match(OPENING)?.[1] ?? ''];
  if (!read) return { kind: 'integer', range: reader.range(), property: reader.takeOneOf(PROPERTIES) };
  const shape = read(reader);
  reader.expect(')');
  return shape;
}
