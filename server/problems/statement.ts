import { excerpt, parseInteraction, type Turn } from '../../judge/base/index.ts';
import {
  answerPath,
  inputPath,
  type Problem,
  readBytes,
  readStatementText,
  readText,
  type Statement,
} from '../../judge/problem/index.ts';
import { renderUsersPieces } from '../platform/markdown/users-markdown.ts';
import { fileAddress } from './public-files.ts';
import type { ProblemDetail } from './schemas.ts';

const MAX_SAMPLE_BYTES = 64 * 1024;
const SAMPLE_MARK = /(\{\{nextsample\}\}|\{\{remainingsamples\}\})/;
const PLAIN_TEX_TITLE = /^\\problemname\{([^\\{}$~\n]{1,100})\}/m;

type Content = Pick<ProblemDetail, 'statement' | 'samples'>;

/** Splits a statement where it places its samples. Those that it does not place come last. */
export async function layOutStatement(
  markdown: string,
  sampleCount: number,
  fileBase = '',
): Promise<Content['statement']> {
  const blocks: Content['statement'] = [];
  const pieces = `${markdown}{{remainingsamples}}`.split(SAMPLE_MARK);
  const texts = pieces.filter((piece) => !SAMPLE_MARK.test(piece) && piece.trim() !== '');
  const html = (await renderUsersPieces(texts, fileBase)).values();
  let placed = 0;
  for (const piece of pieces) {
    if (SAMPLE_MARK.test(piece)) {
      const until = piece === '{{nextsample}}' ? Math.min(placed + 1, sampleCount) : sampleCount;
      while (placed < until) blocks.push({ sample: placed++ });
    } else if (piece.trim() !== '') {
      blocks.push({ html: html.next().value ?? '' });
    }
  }
  return blocks;
}

/** The two sides of a dialogue, each with blank lines where the other speaks. */
function sideBySide(turns: Turn[]): Content['samples'][number] {
  const side = (speaker: Turn['from']) =>
    turns.map(({ from, text }) => (from === speaker ? text : text.replace(/[^\n]/g, ''))).join('');
  return { input: side('judge'), output: side('program') };
}

function readSamples({
  files,
  tests,
  interactor,
  interactions,
  passes,
}: Problem): Promise<Content['samples']> {
  if (interactor || (passes > 1 && interactions.length > 0)) {
    return Promise.all(
      interactions.map(async (path) => sideBySide(parseInteraction(await readText(files, path)))),
    );
  }
  const show = async (path: string) => excerpt(await readBytes(files, path), MAX_SAMPLE_BYTES);
  return Promise.all(
    tests
      .filter(({ sample }) => sample)
      .map(async ({ name }) => ({
        input: await show(inputPath(name)),
        output: await show(answerPath(name)),
      })),
  );
}

/** A version never changes, so its samples are read once. */
const samplesRead = new WeakMap<Problem, Content['samples']>();

/** The first of the `wanted` languages that the problem has, in any region if not in that one. Or else its main one. */
export function chooseStatement({ statements }: Problem, wanted: string[]): Statement | undefined {
  const withoutRegion = (tag: string) => tag.toLowerCase().split('-')[0];
  const matches = wanted.map(
    (tag) =>
      statements.find(({ language }) => language.toLowerCase() === tag.toLowerCase()) ??
      statements.find(({ language }) => withoutRegion(language) === withoutRegion(tag)),
  );
  return matches.find((match) => match !== undefined) ?? statements[0];
}

/** Earlier imports put only one title into `problem.yaml`, but they kept each translation's TeX. */
export async function titleOf(problem: Problem, statement: Statement): Promise<string> {
  if (statement.title) return statement.title;
  const texPath = `statement/problem.${statement.language}.tex`;
  if (statement.path === problem.statement || !problem.files.has(texPath)) return problem.title;
  const [, title] = PLAIN_TEX_TITLE.exec(await readText(problem.files, texPath)) ?? [];
  return title?.trim() || problem.title;
}

/** `filesBase` is where the version's files are served. */
export async function renderStatement(
  problem: Problem,
  statement: Statement | undefined,
  filesBase: string,
): Promise<Content> {
  const samples = samplesRead.get(problem) ?? (await readSamples(problem));
  samplesRead.set(problem, samples);
  const markdown = statement?.path.endsWith('.md') ? await readStatementText(problem, statement) : '';
  const blocks = await layOutStatement(markdown, samples.length, fileAddress(filesBase, 'statement/'));
  return { samples, statement: blocks };
}
