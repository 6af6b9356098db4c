// The validator and the generators that a description stands for. They are no files: their sources are made here.
import { type CompileRequest, DESCRIBED, ENGINE, KIT } from '../languages/program.ts';
import { type Description, fieldsOf, lengthKey } from './input/description.ts';
import { clamp, evaluate, larger, smaller } from './input/evaluate.ts';
import { type Scaling, SMALL_OTHERS, STYLES } from './input/sandbox/styles.ts';
import { neededFor, type Survey, survey, valuesKey } from './input/survey.ts';
import type { Generator, JudgingProgram } from './problem.ts';

/** These stand where a program's path does, in messages too. */
const VALIDATOR = 'The validator of the described input';
const GENERATOR = 'A generator of the described input';

export const DESCRIBED_VALIDATOR: JudgingProgram = { path: VALIDATOR, convention: 'icpc' };

/** Work that grows with less than this cannot be told from a constant. */
const LEAST_QUANTITY = 20n;
const MAX_QUANTITIES = 8;
const LEAST_MAX_SIZE = 100n;

const SIZE_MEANS = {
  small: 'the largest value',
  edge: 'the largest count',
  random: 'the largest count',
  largest: 'nothing',
};

interface Quantity {
  key: string;
  words: string;
  most: bigint;
  isCount: boolean;
}

function listQuantities(description: Description, { extents, counts, cases }: Survey): Quantity[] {
  const quantities = fieldsOf(description.lines).flatMap(({ name, shape }): Quantity[] => {
    const known = (key: string, words: string, isCount: boolean) => ({
      key,
      words,
      isCount,
      most: extents.mostOf(key),
    });
    if (shape.kind === 'integer') return name === cases?.key ? [] : [known(name, name, counts.has(name))];
    const length =
      'length' in shape && shape.length.max ? [known(lengthKey(name), `the length of ${name}`, true)] : [];
    if (shape.kind !== 'list' || shape.item.kind !== 'integer') return length;
    const [, most] = extents.of(shape.item.range);
    return [...length, { key: valuesKey(name), words: `the values in ${name}`, most, isCount: false }];
  });
  return cases
    ? [...quantities, { key: cases.key, words: 'the number of cases', most: cases.most, isCount: true }]
    : quantities;
}

/** How many cases a valid input can hold, when each is as the scaling makes it at its largest. */
function mostCasesFor(
  { key, others, needed }: Scaling,
  { sums }: Description,
  { extents, cases }: Survey,
): number {
  if (!cases || key === cases.key) return 1;
  let most = extents.mostOf(cases.key);
  for (const sum of sums) {
    const [least, largest] = [extents.leastOf(sum.key), extents.mostOf(sum.key)];
    const isLarge = others === 'largest' || sum.key === key || needed.includes(sum.key);
    most = smaller(
      most,
      evaluate(sum.max, new Map()) / larger(isLarge ? largest : clamp(SMALL_OTHERS.most, least, largest), 1n),
    );
  }
  return Number(larger(most, 1n));
}

export function describedGenerators(description: Description): Generator[] {
  const surveyed = survey(description);
  const quantities = listQuantities(description, surveyed);
  const mostOf = (some: Quantity[]) =>
    some.reduce((largest, { most }) => larger(largest, most), LEAST_MAX_SIZE);
  const mostCount = mostOf(quantities.filter(({ isCount }) => isCount));
  const maxSizes = { small: mostOf(quantities), edge: mostCount, random: mostCount, largest: 1n };
  const usual = STYLES.map((style) => ({
    name: style,
    path: GENERATOR,
    sizeMeans: SIZE_MEANS[style],
    maxSize: maxSizes[style],
    style,
  }));
  const growing = quantities.filter(({ most }) => most >= LEAST_QUANTITY).slice(0, MAX_QUANTITIES);
  // With a single quantity there are no others.
  const settings = quantities.length > 1 ? (['small', 'largest'] as const) : (['small'] as const);
  const scaled = growing.flatMap(({ key, words, most }) =>
    settings.map((others) => {
      const style = { key, others, needed: [...new Set(neededFor(key, description))] };
      const scaling = { others, mostCases: mostCasesFor(style, description, surveyed) };
      return {
        name: `${words}, others ${others}`,
        path: GENERATOR,
        sizeMeans: words,
        maxSize: most,
        style,
        scaling,
      };
    }),
  );
  return [...usual, ...scaled];
}

const SOURCES: Record<string, string> = {
  [VALIDATOR]: `import { findFault } from '${DESCRIBED}';
    const fault = findFault(description, require('fs').readFileSync(0, 'utf8'), isPrime);
    if (fault) console.error(fault);
    process.exit(fault ? 43 : 42);`,
  [GENERATOR]: `import { generate } from '${KIT}';
    import { makeInput } from '${DESCRIBED}';
    generate(({ random, bigSize: size, args: [style, ...fixed] }) =>
      makeInput(description, { style: JSON.parse(style), size, fixed }, random, isPrime));`,
};

/** Undefined for a path that is an ordinary file's. */
export function describedProgram(
  description: Description | undefined,
  path: string,
): CompileRequest | undefined {
  if (!description || !Object.hasOwn(SOURCES, path)) return undefined;
  const opening = `const isPrime = (value) => require('${ENGINE}').isPrime(value);
    const description = ${JSON.stringify(description)};`;
  return {
    language: 'javascript',
    text: `${opening}\n${SOURCES[path]}`,
    libraries: [ENGINE, KIT, DESCRIBED],
    siblings: { path: 'described.js', files: {} },
  };
}
