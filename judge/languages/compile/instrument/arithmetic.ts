import type * as Ast from 'acorn';
import { full, simple } from 'acorn-walk';
import type { Rewriting } from './rewriting.ts';

const WATCHED_OPERATORS = new Set(['+', '-', '*', '/', '%', '**', '&', '|', '^', '<<', '>>', '>>>']);
const WATCHED_FUNCTION = /^(Number|BigInt|(Number\.)?parse(Int|Float)|Math\.(pow|imul))$/;
const SIDE_EFFECT = /^(Call|New|Update|Assignment|Await|Yield|TaggedTemplate)Expression$/;
const BETWEEN_OPERANDS = /^(?:[\s)]|\/\*.*?\*\/|\/\/[^\n]*)*/s;

/** `x | 0`, `x >>> 0` and `x & 0xffffffff` ask for 32 bits in so many words. */
function isDeliberate(operator: string, right: Ast.Expression): boolean {
  if (right.type !== 'Literal') return false;
  return operator === '&' ? right.value === 0xffffffff : right.value === 0 && /^[|^<>]/.test(operator);
}

function hasSideEffects(target: Ast.Node): boolean {
  let found = false;
  full(target, ({ type }) => {
    found ||= SIDE_EFFECT.test(type);
  });
  return found;
}

/** Sends a program's arithmetic through the probe. */
export function checkArithmetic({ code, tree, edits, placeOf }: Rewriting): void {
  const textOf = (node: Ast.Node) => code.slice(node.start, node.end);
  const siteOf = (node: Ast.Node, deliberate = false) => {
    const { line, column } = placeOf(node);
    return `"${line}:${column}${deliberate ? '!' : ''}"`;
  };
  const replaceOperator = (left: Ast.Node, operator: string, text: string) => {
    const start = left.end + (BETWEEN_OPERANDS.exec(code.slice(left.end, left.end + 2000))?.[0].length ?? 0);
    edits.update(start, start + operator.length, text);
  };
  const wrap = (node: Ast.Node, opening: string) =>
    edits.prependRight(node.start, ` __probe.${opening}`).appendLeft(node.end, ')');

  // The walk visits operands first, so an outer call's text lands outside an inner one's.
  simple(tree, {
    BinaryExpression(node) {
      const { operator, left, right } = node;
      if (!WATCHED_OPERATORS.has(operator)) return;
      replaceOperator(left, operator, ',');
      wrap(node, `binary(${siteOf(node, isDeliberate(operator, right))}, "${operator}", `);
    },
    AssignmentExpression(node) {
      const operator = node.operator.slice(0, -1);
      // The target is written out twice, which is sound only if reading it does nothing.
      if (!WATCHED_OPERATORS.has(operator) || hasSideEffects(node.left)) return;
      const site = siteOf(node, isDeliberate(operator, node.right));
      replaceOperator(
        node.left,
        node.operator,
        `= __probe.binary(${site}, "${operator}", ${textOf(node.left)},`,
      );
      edits.appendLeft(node.end, ')');
    },
    UnaryExpression(node) {
      if (node.operator !== '+' && node.operator !== '~') return;
      edits.update(node.start, node.start + 1, ' ');
      // On its own, `~` is nearly always half of the `~~x` idiom.
      wrap(node, `unary(${siteOf(node, node.operator === '~')}, "${node.operator}",`);
    },
    CallExpression({ callee, arguments: args }) {
      // As an argument too, for `.map(Number)`.
      for (const node of [callee, ...args]) {
        const isWatched = node.end - node.start < 20 && WATCHED_FUNCTION.test(textOf(node));
        if (isWatched) wrap(node, `watch(${siteOf(node, textOf(node) === 'Math.imul')}, `);
      }
    },
  });
}
