"""Checks a source's syntax, runs a package's program or driver, or calls a function problem's method."""
import os
import sys

# With these, a program can end before an import, or supply the module itself.
MAY_SAVE_AN_IMPORT = ("exit(", "quit(", "sys.path", "sys.modules", "meta_path", ".py\"", ".py'")


def compile_file(path):
    with open(path, encoding="utf-8") as file:
        return compile(file.read(), path, "exec")


def check(path):
    try:
        compile_file(path)
    except SyntaxError as error:
        print(max(error.lineno or 1, 1), max(error.offset or 1, 1), error.msg)
        sys.exit(1)


def certain_imports(statements):
    """The imports that a program is sure to reach. One under an `if` or a `try`, or in a function, is not."""
    import _ast

    for statement in statements:
        if isinstance(statement, _ast.Import):
            yield from ((statement.lineno, alias.name) for alias in statement.names)
        elif isinstance(statement, _ast.ImportFrom) and statement.level == 0:
            yield statement.lineno, statement.module


def check_with_imports(path):
    from _ast import PyCF_ONLY_AST

    check(path)
    with open(path, encoding="utf-8") as file:
        source = file.read()
    lines = source.split("\n")
    sys.path[0] = os.path.dirname(path)
    for line, name in certain_imports(compile(source, path, "exec", PyCF_ONLY_AST).body):
        top = name.partition(".")[0]
        if top in sys.modules or any(finder.find_spec(top, None) for finder in sys.meta_path):
            continue
        if any(word in earlier for earlier in lines[: line - 1] for word in MAY_SAVE_AN_IMPORT):
            return
        print(line, 1, f"No module named '{top}'")
        sys.exit(1)


def load(path, name, names=(), code=None):
    module = sys.modules[name] = type(sys)(name)
    module.__file__ = path
    # Last, so that a generator named random.py can still import the library's random.
    sys.path[:] = sys.path[1:] + [os.path.dirname(path)]
    vars(module).update(names)
    exec(code or compile_file(path), vars(module))
    return module


def run(path, *args):
    sys.argv = [path, *args]
    load(path, "__main__")


class SolutionFinder:
    """The first module that a driver imports, and that is nowhere to be found, is the solution."""

    def __init__(self, driver, solution):
        self.driver, self.solution = driver, solution

    def find_spec(self, name, path=None, target=None):
        frame = sys._getframe(1)
        while "importlib" in frame.f_code.co_filename:
            frame = frame.f_back
        if path is not None or frame.f_code.co_filename != self.driver:
            return None
        sys.meta_path.remove(self)
        # Only now, since the library's own failed imports come here too, while it is half loaded.
        from importlib.util import spec_from_file_location

        return spec_from_file_location(name, self.solution)


def drive(driver, solution):
    code = compile_file(driver)
    # So that no traceback quotes it.
    os.remove(driver)
    sys.argv = [driver]
    sys.path.append(os.path.dirname(solution))
    sys.meta_path.append(SolutionFinder(driver, solution))
    load(driver, "__main__", code=code)


def call(path):
    import call_function

    call_function.call(path, lambda names: load(path, "solution", names))


def probe(name, orders_path, report_path, command, path):
    """The probe's `prepare` compiles the program in its own way, and sees to its report."""
    global compile_file
    with open(orders_path, encoding="utf-8") as file:
        orders = [int(word) for word in file.read().split()]
    code = __import__(f"probes.{name}", fromlist=["prepare"]).prepare(path, report_path, orders)
    compile_file = lambda _path: code
    COMMANDS[command](path)


def print_without_launcher(kind, error, frames):
    """One frame stays, since an error without a traceback would not be told from the program's own prints."""
    while frames.tb_next and os.path.dirname(frames.tb_frame.f_code.co_filename) == os.path.dirname(__file__):
        frames = frames.tb_next
    sys.__excepthook__(kind, error.with_traceback(frames), frames)


sys.excepthook = print_without_launcher
# A program that is run takes this module's name, and must not be the end of it.
launcher = sys.modules[__name__]
COMMANDS = {
    "check": check,
    "check-with-imports": check_with_imports,
    "run": run,
    "drive": drive,
    "call": call,
    "probe": probe,
}
COMMANDS[sys.argv[1]](*sys.argv[2:])
