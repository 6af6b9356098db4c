import type * as Ast from 'acorn';
import type MagicString from 'magic-string';
import type { SourceLocation } from '../../../base/verdict.ts';

/** A program on its way to being probed. It reaches its probe as `__probe`. */
export interface Rewriting {
  code: string;
  tree: Ast.Program;
  edits: MagicString;
  /** Where a node starts in the user's source. Line 0 is code that the compiler added. */
  placeOf(node: Ast.Node): SourceLocation;
  /** What the user called a variable. Compiling TypeScript renames one that hides another. */
  writtenName(name: Ast.Identifier): string;
}

export function isDirective(statement: Ast.Node): boolean {
  return 'directive' in statement;
}

/** Where a statement can be added at the top of a function's body, without undoing a "use strict". */
export function afterDirectives(body: Ast.BlockStatement): number {
  return body.body.findLast(isDirective)?.end ?? body.start + 1;
}
