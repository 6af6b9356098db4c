import type * as Ast from 'acorn';
import { simple } from 'acorn-walk';
import { afterDirectives, type Rewriting } from './rewriting.ts';

/** Tells the probe of each round of a loop, and of each call of a function. */
export function countSteps({ tree, edits, placeOf }: Rewriting): void {
  const stepAt = (node: Ast.Node) => `__probe.step(${placeOf(node).line})`;
  const countRounds = (loop: Ast.Node & { body: Ast.Statement }) => {
    edits.prependRight(loop.body.start, `{${stepAt(loop)};`).appendLeft(loop.body.end, '}');
  };
  simple(tree, {
    ForStatement: countRounds,
    ForInStatement: countRounds,
    ForOfStatement: countRounds,
    WhileStatement: countRounds,
    DoWhileStatement: countRounds,
    Function(node) {
      const { body } = node;
      if (body.type === 'BlockStatement') edits.appendLeft(afterDirectives(body), `;${stepAt(node)};`);
      else edits.prependRight(body.start, `(${stepAt(node)}, `).appendLeft(body.end, ')');
    },
  });
}
