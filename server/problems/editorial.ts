import { posix } from 'node:path';
import { ENGINE, KIT, languageOfFile } from '../../judge/languages/index.ts';
import { type Problem, readText } from '../../judge/problem/index.ts';
import { renderUsersMarkdown, renderUsersPieces } from '../platform/markdown/users-markdown.ts';
import { fileAddress } from './public-files.ts';
import type { Editorial, Hints } from './schemas.ts';

const HINT_BREAK = /^[ \t]*-{3,}[ \t]*$/m;

/** Whether it imports a library that a contestant's submission may not. */
function needsEngine({ allowEngine }: Problem, source: string): boolean {
  const imports = (library: string) => new RegExp(`(from|require\\()\\s*['"]${library}['"]`).test(source);
  return imports(KIT) || (!allowEngine && imports(ENGINE));
}

export async function describeEditorial(problem: Problem, filesBase: string): Promise<Editorial> {
  const { files, editorial, solutions, reference } = problem;
  const accepted = solutions.filter(({ expected }) => expected.includes('AC'));
  const listings = accepted.map(async ({ path }) => {
    const source = await readText(files, path);
    return {
      name: posix.basename(path),
      language: languageOfFile(path),
      isReference: path === reference,
      needsEngine: needsEngine(problem, source),
      source,
    };
  });
  return {
    html: editorial
      ? await renderUsersMarkdown(await readText(files, editorial), fileAddress(filesBase, 'solution/'))
      : '',
    solutions: await Promise.all(listings),
  };
}

export async function describeHints({ files, hints }: Problem, filesBase: string): Promise<Hints> {
  const text = hints ? await readText(files, hints) : '';
  const pieces = text.split(HINT_BREAK).filter((piece) => piece.trim() !== '');
  const rendered = await renderUsersPieces(pieces, fileAddress(filesBase, 'hints/'));
  return { items: rendered.map((html) => ({ html })) };
}
