// The Constraints section that a description gives a statement, as Markdown with TeX.
import type { Description, Expression, Field, GraphShape, Line, Range, Shape } from './description.ts';

const PRECEDENCE = { '+': 1, '-': 1, '*': 2, '/': 4, '^': 3, min: 4, max: 4 };
const INDICES = 'ijklm';
const ALPHABETS: Record<string, string> = {
  'a-z': 'lower-case English letters',
  'A-Z': 'upper-case English letters',
  'a-zA-Z': 'English letters',
  'A-Za-z': 'English letters',
  '0-9': 'digits',
};

const inWords = (items: string[], type: 'conjunction' | 'disjunction' = 'conjunction') =>
  new Intl.ListFormat('en-GB', { type }).format(items);
const code = (text: string) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function nameInTex(key: string): string {
  const [, measured] = /^length\((.*)\)$/.exec(key) ?? [];
  if (measured) return `|${nameInTex(measured)}|`;
  const [, letter, index] = /^([A-Za-z])_?(\d*)$/.exec(key) ?? [];
  if (letter) return index ? `${letter}_{${index}}` : letter;
  return `\\mathit{${key.replaceAll('_', '\\_')}}`;
}

function toTex(expression: Expression, least = 0): string {
  if (expression.kind === 'number') return expression.digits;
  if (expression.kind === 'quantity') return nameInTex(expression.key);
  if (expression.kind === 'negative') {
    const negated = `-${toTex(expression.operand, PRECEDENCE['*'])}`;
    return least > 1 ? `(${negated})` : negated;
  }
  const { operator, left, right } = expression;
  const own = PRECEDENCE[operator];
  const forms = {
    '+': () => `${toTex(left, own)} + ${toTex(right, own + 1)}`,
    '-': () => `${toTex(left, own)} - ${toTex(right, own + 1)}`,
    '*': () =>
      `${toTex(left, own)}${toTex(right, own).startsWith('(') ? '' : ' \\cdot '}${toTex(right, own)}`,
    '/': () => `\\lfloor ${toTex(left, PRECEDENCE['*'])} / ${toTex(right, PRECEDENCE['^'])} \\rfloor`,
    '^': () => `${toTex(left, own + 1)}^{${toTex(right)}}`,
    min: () => `\\min(${toTex(left)}, ${toTex(right)})`,
    max: () => `\\max(${toTex(left)}, ${toTex(right)})`,
  };
  return own < least ? `(${forms[operator]()})` : forms[operator]();
}

function bounded(subject: string, { min, max, excludesMax }: Range): string {
  if (!max) return `$${subject} = ${toTex(min)}$`;
  return `$${toTex(min)} \\le ${subject} ${excludesMax ? '<' : '\\le'} ${toTex(max)}$`;
}

function howMany({ min, max, excludesMax }: Range): string {
  return max ? `from $${toTex(min)}$ to $${toTex(max)}${excludesMax ? ' - 1' : ''}$` : `$${toTex(min)}$`;
}

function describeGraph({ isTree, vertices, first, weights, options, columns }: GraphShape): string[] {
  const [from, to, weight = ''] = columns.map(nameInTex);
  const has = (option: (typeof options)[number]) => options.includes(option);
  const rules = [
    `$${first} \\le ${from}, ${to} ${first === 0 ? '<' : '\\le'} ${toTex(vertices)}$`,
    weights && bounded(weight, weights),
    isTree && 'The edges form a tree',
    !isTree && !has('loops') && 'No edge joins a vertex to itself',
    !isTree && !has('repeats') && 'No edge comes twice',
    !isTree &&
      has('connected') &&
      `The graph is connected${has('directed') ? ', if directions are ignored' : ''}`,
  ];
  return rules.filter((rule) => typeof rule === 'string');
}

/** `names` share the shape, and `depth` counts the lists around it. */
function describeShape(names: string[], shape: Shape, depth = 0): string[] {
  const indexed = (name: string) => (name.includes('_{') ? `{${name}}` : name);
  const symbols = names.map((name) => (depth > 0 ? `${indexed(name)}_{${INDICES.slice(0, depth)}}` : name));
  const subject = inWords(symbols.map((symbol) => `$${symbol}$`));
  const verb = (one: string, several: string) => (names.length > 1 ? several : one);
  switch (shape.kind) {
    case 'integer': {
      const property = shape.property ? `, and ${subject} ${verb('is', 'are')} ${shape.property}` : '';
      return [`${bounded(symbols.join(', '), shape.range)}${property}`];
    }
    case 'decimal':
      return [
        `${bounded(symbols.join(', '), shape.range)}, with at most ${shape.decimals} digits after the point`,
      ];
    case 'choice':
      return [`${subject} ${verb('is', 'are each')} ${inWords(shape.words.map(code), 'disjunction')}`];
    case 'string': {
      const letters = ALPHABETS[shape.written] ?? `characters out of ${code(shape.written)}`;
      return [`${subject} ${verb('has', 'each have')} ${howMany(shape.length)} ${letters}`];
    }
    case 'permutation': {
      const size = shape.length.max ? `|${symbols[0]}|` : toTex(shape.length.min);
      const all = shape.first === 1 ? `1, 2, \\dots, ${size}` : `0, 1, \\dots, ${size} - 1`;
      const length = shape.length.max
        ? [`${subject} ${verb('has', 'each have')} ${howMany(shape.length)} items`]
        : [];
      return [...length, `${subject} ${verb('holds', 'each hold')} each of $${all}$ exactly once`];
    }
    case 'list': {
      const phrases = {
        distinct: 'distinct',
        sorted: 'sorted, smallest first',
        'same-length': 'of the same length',
      };
      return [
        ...(shape.length.max || depth > 0
          ? [`${subject} ${verb('has', 'each have')} ${howMany(shape.length)} items`]
          : []),
        ...describeShape(names, shape.item, depth + 1),
        ...shape.options.map((option) => `The items of ${subject} are ${phrases[option]}`),
      ];
    }
    case 'graph':
      return describeGraph(shape);
  }
}

function describeFields(fields: Field[]): string[] {
  const alike = Map.groupBy(fields, ({ shape }) => JSON.stringify(shape));
  return [...alike.values()].flatMap((group) =>
    describeShape(
      group.map(({ name }) => nameInTex(name)),
      (group[0] as Field).shape,
    ),
  );
}

function describeLines(lines: Line[]): string[] {
  const rules: string[] = [];
  let fields: Field[] = [];
  for (const line of lines) {
    if (line.kind === 'values') fields.push(...line.fields);
    if (line.kind !== 'repeat') continue;
    const cases = line.count.max ? [`There are ${howMany(line.count)} cases`] : [];
    rules.push(...describeFields(fields), ...cases, ...describeLines(line.body));
    fields = [];
  }
  return [...rules, ...describeFields(fields)];
}

export function listConstraints({ lines, sums }: Description): string {
  const bounds = sums.map(
    ({ key, max }) => `The sum of $${nameInTex(key)}$ over all cases is at most $${toTex(max)}$`,
  );
  return [...describeLines(lines), ...bounds].map((rule) => `- ${rule}\n`).join('');
}

const HEADING = /^#{1,4} +Constraints:? *$/im;

/**
 * Puts the list at the top of the statement's Constraints section, unless that starts with a list of the author's.
 * A statement in English that has no such section gets one.
 */
export function withConstraints(
  markdown: string,
  description: Description | undefined,
  language = 'en',
): string {
  if (!description) return markdown;
  const list = listConstraints(description);
  const heading = HEADING.exec(markdown);
  if (!heading)
    return language.startsWith('en') ? `${markdown.trimEnd()}\n\n## Constraints\n\n${list}` : markdown;
  const end = heading.index + heading[0].length;
  const rest = markdown.slice(end).trimStart();
  return /^([-*+]|\d+\.) /.test(rest)
    ? markdown
    : `${markdown.slice(0, end)}\n\n${list}${rest && `\n${rest}`}`;
}

/** Undoes `withConstraints`, so that the list of an exported statement follows the description again. */
export function withoutConstraints(markdown: string, description: Description): string {
  return markdown.replace(`\n\n${listConstraints(description)}`, '\n');
}
