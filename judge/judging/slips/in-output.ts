// Slips that show in a wrong answer. Most are proved by mending the output and finding that it is then right.
import { excerpt } from '../../base/text.ts';
import { languageById } from '../../languages/languages.ts';
import { compareOutput } from '../assess.ts';
import { type Failure, findLine, type Slip, type SlipFinder } from './slip.ts';

const MAX_OUTPUT_BYTES = 256 * 1024;
const MAX_LABELS = 30;
const STRING_LITERAL = /"((?:[^"\\\n]|\\.){2,200})"|'((?:[^'\\\n]|\\.){2,200})'|`([^`\n]{2,200})`/g;
/** Escapes, and the places that formatting fills in. */
const NOT_LITERAL = /\\.|%[-\d.]*l{0,2}[a-z]|\$?\{[^}]*\}/;
const NUMBER_TYPE = /^(int|long|double|number|bigint)$/;

const TO_ERROR_OUTPUT: Record<string, string> = {
  python: 'print(..., file=sys.stderr)',
  cpp: 'cerr',
  c: 'fprintf(stderr, ...)',
  java: 'System.err',
  javascript: 'console.error',
  typescript: 'console.error',
};

interface WrongAnswer extends Failure {
  output: string;
  expected: string;
  isRight(output: string): boolean;
}

function adviseOnlyAnswer({ source }: Failure): string {
  const stream = TO_ERROR_OUTPUT[languageById(source.language).grammar] ?? 'the error output';
  return `Print the answer alone, with no prompts or labels. The judge ignores what goes to ${stream}, so debug there.`;
}

/** The pieces of the source's strings that are in the output and not in the answer, longest first. */
function findLabels({ source, output, expected }: WrongAnswer): string[] {
  const literals = [...source.text.matchAll(STRING_LITERAL)].map(
    (found) => found[1] ?? found[2] ?? found[3] ?? '',
  );
  const pieces = new Set(
    literals.flatMap((literal) => literal.split(NOT_LITERAL)).map((piece) => piece.trim()),
  );
  const labels = [...pieces].filter((piece) => /[\p{L}:=>?]/u.test(piece)).slice(0, 10 * MAX_LABELS);
  return labels
    .filter((label) => output.includes(label) && !expected.includes(label))
    .sort((left, right) => right.length - left.length)
    .slice(0, MAX_LABELS);
}

function findLabel(wrong: WrongAnswer): Slip | undefined {
  const labels = findLabels(wrong);
  const [longest] = labels;
  if (!longest) return undefined;
  const withoutLabels = labels.reduce((text, label) => text.replaceAll(label, ' '), wrong.output);
  const otherLines = wrong.output.split('\n').filter((line) => !labels.some((label) => line.includes(label)));
  if (!wrong.isRight(withoutLabels) && !wrong.isRight(otherLines.join('\n'))) return undefined;
  return {
    kind: 'extra-output',
    line: findLine(wrong.source.text, (line) => line.includes(longest) && /["'`]/.test(line)),
    message: `The program prints “${excerpt(longest, 80)}”, which is no part of the answer. Without such text, this output would be right.`,
    advice: adviseOnlyAnswer(wrong),
  };
}

function findExtraLines(wrong: WrongAnswer): Slip | undefined {
  const linesOf = (text: string) => text.split('\n').flatMap((line) => line.trim() || []);
  const [printed, wanted] = [linesOf(wrong.output), linesOf(wrong.expected)];
  let matched = 0;
  for (const line of printed) if (line === wanted[matched]) matched++;
  const extra = printed.length - matched;
  if (wanted.length === 0 || matched < wanted.length || extra === 0) return undefined;
  return {
    kind: 'extra-output',
    line: null,
    message: `Every line of the answer is in the output, and so ${extra === 1 ? 'is 1 other line' : `are ${extra} others`}.`,
    advice: adviseOnlyAnswer(wrong),
  };
}

const NUMBER_FORMATS = [
  {
    grammars: ['javascript', 'typescript'],
    written: /(?<=(?<![\w.])\d+)n\b/g,
    message: 'A bigint was printed with its n, as in 5n.',
    advice: 'console.log adds the n. Print String(value) instead.',
  },
  {
    written: /(?<=\d)\.0+(?!\d)/g,
    message: 'A whole number was printed with a decimal point, as in 8.0.',
    advice: 'Compute it with integers, so that it is printed as one.',
  },
  {
    written: /[[\],]/g,
    message: 'A list was printed with its brackets and commas.',
    advice: 'Join its items with spaces or line breaks.',
  },
];

function findNumberFormat({ source, output, isRight }: WrongAnswer): Slip | undefined {
  const { grammar } = languageById(source.language);
  const formats = NUMBER_FORMATS.filter(({ grammars }) => grammars?.includes(grammar) ?? true);
  const present = formats.filter(({ written }) => output.search(written) >= 0);
  const mended = present.reduce((text, { written }) => text.replace(written, ' '), output);
  const [first] = present;
  if (!first || !isRight(mended)) return undefined;
  return { kind: 'number-format', line: null, message: first.message, advice: first.advice };
}

/** A floating-point number is printed with few digits, and the rest as zeros or as a power of ten. */
function findRoundedPrint({ output, expected }: WrongAnswer): Slip | undefined {
  const [printed = [], wanted = []] = [output, expected].map((text) => text.trim().split(/\s+/));
  const isRounded = (word: string, right = '') => {
    const mayBeOff = /^-?\d(\.\d+)?e\+?\d+$/i.test(word) ? 1e-5 : 0;
    const isCut = mayBeOff > 0 || /^-?\d{16,}0$/.test(word);
    return isCut && /^-?\d+$/.test(right) && Math.abs(Number(word) / Number(right) - 1) <= mayBeOff;
  };
  const holds =
    printed.length === wanted.length &&
    printed.every((word, index) => word === wanted[index] || isRounded(word, wanted[index]));
  if (!holds || printed.every((word, index) => word === wanted[index])) return undefined;
  const message = 'An integer was printed with only its first digits right, as a floating-point number is.';
  return {
    kind: 'number-format',
    line: null,
    message,
    advice: 'Compute it with integers, and print it as one.',
  };
}

function findResultType({ problem: { signature }, output }: WrongAnswer): Slip | undefined {
  if (!signature || signature.methods || !NUMBER_TYPE.test(signature.returns)) return undefined;
  const slip = { kind: 'result-type', line: null } as const;
  if (output.startsWith('"')) {
    const message = `${signature.name} returned a string, and the problem asks for a number.`;
    return { ...slip, message, advice: 'Return the number itself. The judge formats and compares it.' };
  }
  if (!/^(null|undefined)\s*$/.test(output)) return undefined;
  const message = `${signature.name} returned no number.`;
  return { ...slip, message, advice: 'See that every path returns the result. Printing it is not enough.' };
}

export const findOutputSlip: SlipFinder = (failure) => {
  const { problem, verdict, run, answer, comparison } = failure;
  const isWhole = run.matchedBytes === 0 && run.stdout.length <= MAX_OUTPUT_BYTES;
  const isComparable = Buffer.isBuffer(answer) && !problem.interactor && problem.passes === 1;
  if (verdict !== 'WA' || !isWhole || !isComparable || answer.length > MAX_OUTPUT_BYTES) return undefined;
  const isRight = (text: string) =>
    compareOutput(problem, Buffer.from(text), answer, comparison) === undefined;
  const wrong = { ...failure, output: run.stdout.toString(), expected: answer.toString(), isRight };
  if (problem.signature) return findResultType(wrong);
  const proven = findNumberFormat(wrong) ?? findLabel(wrong);
  // On a hidden test, these would tell a program that its guess at the answer was near.
  return proven ?? (wrong.isVisible ? (findRoundedPrint(wrong) ?? findExtraLines(wrong)) : undefined);
};
