// Which variables a line of a function can see, without those of the functions around it.
import type * as Ast from 'acorn';
import { recursive } from 'acorn-walk';

const MAX_VARIABLES = 40;

export const isFunction = (node: Ast.Node): node is Ast.Function => node.type.includes('Function');

function namesIn(pattern: Ast.Pattern | null): Ast.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn(part.type === 'RestElement' ? part : part.value));
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    default:
      return [];
  }
}

/** A module, or what one makes, as in `readline.createInterface()`, is no data of the program's. */
function isLibrary(value: Ast.Node | null | undefined): boolean {
  if (value?.type !== 'CallExpression') return false;
  const { callee } = value as Ast.CallExpression;
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  return name.type === 'Identifier' && ['require', 'createInterface'].includes(name.name);
}

function declaredBy(node: Ast.Node | null | undefined, kinds: RegExp): Ast.Identifier[] {
  const declaration =
    node?.type === 'ExportNamedDeclaration' ? (node as Ast.ExportNamedDeclaration).declaration : node;
  if (declaration?.type !== 'VariableDeclaration') return [];
  const { kind, declarations } = declaration as Ast.VariableDeclaration;
  return kinds.test(kind) ? declarations.flatMap(({ id, init }) => (isLibrary(init) ? [] : namesIn(id))) : [];
}

function hoistedIn(body: Ast.Node): Ast.Identifier[] {
  const names: Ast.Identifier[] = [];
  recursive(body, undefined, {
    Function() {},
    VariableDeclaration: (node) => void names.push(...declaredBy(node, /^var$/)),
  });
  return names;
}

function namesOfScope(node: Ast.AnyNode): Ast.Identifier[] {
  const lexical = (statements: (Ast.Node | null | undefined)[]) =>
    statements.flatMap((statement) => declaredBy(statement, /^(let|const)$/));
  if (isFunction(node)) return [...node.params.flatMap(namesIn), ...hoistedIn(node.body)];
  switch (node.type) {
    case 'Program':
      return [...hoistedIn(node), ...lexical(node.body)];
    case 'BlockStatement':
      return lexical(node.body);
    case 'SwitchCase':
      return lexical(node.consequent);
    case 'ForStatement':
      return lexical([node.init]);
    case 'ForInStatement':
    case 'ForOfStatement':
      return lexical([node.left]);
    case 'CatchClause':
      return namesIn(node.param ?? null);
    default:
      return [];
  }
}

export class Scopes {
  readonly #known = new Map<Ast.Node, Ast.Identifier[]>();

  /** `ancestors` lead from the whole program to the innermost scope. The innermost names win if there are too many. */
  visibleIn(ancestors: Ast.Node[]): Ast.Identifier[] {
    const start = Math.max(0, ancestors.findLastIndex(isFunction));
    const names = ancestors.slice(start).flatMap((node) => {
      const own = this.#known.get(node) ?? namesOfScope(node as Ast.AnyNode).slice(0, MAX_VARIABLES);
      this.#known.set(node, own);
      return own;
    });
    return names.filter(({ name }) => !name.startsWith('__')).slice(-MAX_VARIABLES);
  }
}
