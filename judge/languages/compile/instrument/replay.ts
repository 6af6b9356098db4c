import type * as Ast from 'acorn';
import { ancestor } from 'acorn-walk';
import { afterDirectives, isDirective, type Rewriting } from './rewriting.ts';
import { isFunction, Scopes } from './scopes.ts';

const HOLDS_STATEMENTS = /^(Program|BlockStatement|SwitchCase|StaticBlock)$/;
/** These do nothing by themselves, or tell of their steps from inside. */
const NO_STEP =
  /^(Function|Class|Import|ExportAll|ExportDefault)Declaration$|^(Block|Empty|Try|While|DoWhile|Labeled)Statement$/;

function nameOf(node: Ast.Function, parent: Ast.AnyNode | undefined): string {
  const key =
    parent && ('key' in parent ? parent.key : parent.type === 'VariableDeclarator' ? parent.id : undefined);
  const name = node.id ?? key;
  return name && 'name' in name ? name.name : '(anonymous)';
}

function isStep(node: Ast.AnyNode): boolean {
  if (node.type === 'ExportNamedDeclaration') return node.declaration?.type === 'VariableDeclaration';
  if (node.type === 'ForStatement') return Boolean(node.init);
  return !NO_STEP.test(node.type) && !isDirective(node);
}

/** Tells the probe of each statement, each test of a loop and each return, with getters for the variables in sight. */
export function recordSteps({ code, tree, edits, placeOf, writtenName }: Rewriting): void {
  const scopes = new Scopes();
  const stepAt = (node: Ast.Node, scopeAncestors: Ast.Node[]) => {
    const isMethod =
      scopeAncestors[scopeAncestors.findLastIndex(isFunction) - 1]?.type === 'MethodDefinition';
    const getters = scopes
      .visibleIn(scopeAncestors)
      .map((each) => `${writtenName(each)}: () => ${each.name}`);
    if (isMethod) getters.unshift('this: () => this');
    return `__probe.at(__frame, ${placeOf(node).line}, () => ({${getters.join(', ')}}))`;
  };
  const wrap = (node: Ast.Node, opening: string, closing: string) =>
    edits.prependRight(node.start, opening).appendLeft(node.end, closing);
  const leaving = (node: Ast.Node) => ` __probe.leave(__frame, ${placeOf(node).line}, `;
  const lastCharacterOf = ({ loc }: Ast.Node) => {
    const { line, column } = (loc as Ast.SourceLocation).end;
    return { loc: { start: { line, column: column - 1 } } } as Ast.Node;
  };

  const recordTest = (
    loop: Ast.WhileStatement | Ast.DoWhileStatement | Ast.ForStatement,
    ancestors: Ast.Node[],
  ) => {
    if (loop.test) wrap(loop.test, `(${stepAt(loop.test, ancestors)}, `, ')');
    else wrap(loop.body, `{${stepAt(loop, ancestors)};`, '}');
  };
  const recordRound = (loop: Ast.ForInStatement | Ast.ForOfStatement, ancestors: Ast.Node[]) =>
    wrap(loop.body, `{${stepAt(loop, ancestors)};`, '}');

  const recordCall = (node: Ast.Function, ancestors: Ast.Node[]) => {
    const { body } = node;
    const name = JSON.stringify(nameOf(node, ancestors.at(-2) as Ast.AnyNode));
    const entering = `const __frame = __probe.enter(${name});`;
    if (body.type === 'BlockStatement') {
      edits.prependLeft(afterDirectives(body), `;${entering}${stepAt(node, ancestors)};`);
      edits.appendLeft(body.end - 1, `;${leaving(lastCharacterOf(body))}void 0);`);
      return;
    }
    // The body's own place would leave out its parentheses.
    const afterArrow = code.lastIndexOf('=>', body.start) + '=>'.length;
    edits.prependLeft(afterArrow, `{${entering}${stepAt(body, ancestors)};return${leaving(body)}`);
    edits.appendLeft(node.end, ')}');
  };

  // Each visitor runs after those of the nodes inside it.
  ancestor(tree, {
    WhileStatement: (node, _state, ancestors) => recordTest(node, ancestors),
    DoWhileStatement: (node, _state, ancestors) => recordTest(node, ancestors),
    ForStatement: (node, _state, ancestors) => recordTest(node, ancestors),
    ForInStatement: (node, _state, ancestors) => recordRound(node, ancestors),
    ForOfStatement: (node, _state, ancestors) => recordRound(node, ancestors),
    Function: (node, _state, ancestors) => recordCall(node, ancestors),
    ReturnStatement(node, _state, ancestors) {
      if (!ancestors.some(isFunction)) return;
      if (node.argument) wrap(node.argument, `${leaving(node)}(`, '))');
      else edits.appendLeft(node.start + 'return'.length, `${leaving(node)}void 0)`);
    },
    Statement(node, _state, ancestors) {
      const parent = ancestors.at(-2) as Ast.Node;
      // A label must stay with its loop, and an export with its declaration.
      if (!isStep(node) || /^(LabeledStatement|Export\w+)$/.test(parent.type)) return;
      const step = `${stepAt(node, ancestors.slice(0, -1))};`;
      if (HOLDS_STATEMENTS.test(parent.type)) edits.prependRight(node.start, `;${step}`);
      else wrap(node, `{${step}`, '}');
    },
  });
  const first = tree.body.find((statement) => !isDirective(statement));
  if (first) edits.appendLeft(first.start, 'const __frame = __probe.top;');
}
