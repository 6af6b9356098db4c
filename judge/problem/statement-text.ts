import { withConstraints } from './input/constraints.ts';
import { readText } from './package-files.ts';
import { type Problem, publicInputOf, type Statement } from './problem.ts';

/** A statement in Markdown, with the constraints that the description of the input gives it. */
export async function readStatementText(problem: Problem, { path, language }: Statement): Promise<string> {
  return withConstraints(await readText(problem.files, path), publicInputOf(problem), language);
}
