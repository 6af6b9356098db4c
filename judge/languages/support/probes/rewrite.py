"""Rewrites a program so that its arithmetic, loops and calls go through the checks."""
import ast
import copy

OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.FloorDiv: "//", ast.Mod: "%"}
OPERATORS.update({ast.Pow: "**", ast.LShift: "<<"})
WATCHED_FUNCTIONS = {"float", "pow", "sqrt"}
SIDE_EFFECTS = (ast.Call, ast.NamedExpr, ast.Yield, ast.YieldFrom, ast.Await)


def call(node, name, *arguments):
    """A call of one of the probe's functions, with the node's line as its first argument."""
    # Two underscores at each end, so that a class does not rename it.
    function = ast.Name(f"__probe_{name}__", ast.Load())
    return ast.copy_location(ast.Call(function, [ast.Constant(node.lineno), *arguments], []), node)


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", None)


class AddChecks(ast.NodeTransformer):
    def __init__(self, counts_steps):
        self.counts_steps = counts_steps

    def visit_BinOp(self, node):
        self.generic_visit(node)
        symbol = OPERATORS.get(type(node.op))
        return call(node, "binary", ast.Constant(symbol), node.left, node.right) if symbol else node

    def visit_AugAssign(self, node):
        symbol = OPERATORS.get(type(node.op))
        # The target is written out twice, which is sound only if reading it does nothing.
        is_plain = not any(isinstance(part, SIDE_EFFECTS) for part in ast.walk(node.target))
        self.generic_visit(node)
        if not symbol or not is_plain:
            return node
        current = copy.deepcopy(node.target)
        current.ctx = ast.Load()
        value = call(node, "binary", ast.Constant(f"{symbol}="), current, node.value)
        return ast.copy_location(ast.Assign([node.target], value), node)

    def visit_MatchValue(self, node):
        return node

    def visit_Call(self, node):
        self.generic_visit(node)
        if name_of(node.func) in WATCHED_FUNCTIONS:
            node.func = call(node, "watch", node.func)
        elif name_of(node.func) == "map" and node.args and name_of(node.args[0]) == "float":
            node.args[0] = call(node, "watch", node.args[0])
        return node

    def count_body(self, node):
        self.generic_visit(node)
        if self.counts_steps:
            has_docstring = isinstance(node, ast.FunctionDef) and ast.get_docstring(node) is not None
            node.body.insert(int(has_docstring), ast.copy_location(ast.Expr(call(node, "step")), node))
        return node

    visit_For = visit_While = visit_FunctionDef = count_body

    def visit_comprehension(self, node):
        self.generic_visit(node)
        if self.counts_steps:
            node.ifs.insert(0, call(node.target, "step"))
        return node


def compile_with_checks(path, counts_steps):
    with open(path, encoding="utf-8") as file:
        tree = ast.parse(file.read(), path)
    return compile(ast.fix_missing_locations(AddChecks(counts_steps).visit(tree)), path, "exec")
