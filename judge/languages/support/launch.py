"""Checks a source's syntax, runs a package's program, or calls a function problem's method."""
import os
import sys

# What solutions written for LeetCode use without importing it.
PRELUDE = """
import bisect, collections, functools, heapq, itertools, math, operator, random, re, string, sys
from bisect import *
from collections import *
from functools import *
from heapq import *
from itertools import *
from math import *
from typing import *
from collections import Counter, OrderedDict
from builtins import pow
"""

NUMBER_KINDS = {"double": float, "int": int, "long": int, "bigint": int}


def compile_file(path):
    with open(path, encoding="utf-8") as file:
        return compile(file.read(), path, "exec")


def check(path):
    try:
        compile_file(path)
    except SyntaxError as error:
        print(max(error.lineno or 1, 1), max(error.offset or 1, 1), error.msg)
        sys.exit(1)


def load(path, name, prelude=""):
    module = sys.modules[name] = type(sys)(name)
    module.__file__ = path
    # Last, so that a generator named random.py can still import the library's random.
    sys.path[:] = sys.path[1:] + [os.path.dirname(path)]
    exec(prelude, vars(module))
    exec(compile_file(path), vars(module))
    return module


def run(path, *args):
    sys.argv = [path, *args]
    load(path, "__main__")


def convert(value, kind):
    """A double may be written 2, and an integer 1e9."""
    return [convert(item, kind) for item in value] if isinstance(value, list) else kind(value)


def to_plain(value):
    """A whole float is written as an integer, as JavaScript writes it."""
    if isinstance(value, (list, tuple)):
        return [to_plain(item) for item in value]
    is_whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e21
    return int(value) if is_whole else value


def call(path, name, *types):
    import json

    try:
        arguments = [json.loads(line) for line in sys.stdin if line.strip()]
    except ValueError:
        raise ValueError("The arguments must be JSON values, one on each line") from None
    for index, declared in enumerate(types[: len(arguments)]):
        kind = NUMBER_KINDS.get(declared.rstrip("[]"))
        if kind:
            arguments[index] = convert(arguments[index], kind)
    # What the solution prints goes to error output.
    result_file = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    sys.setrecursionlimit(10**7)
    module = load(path, "solution", PRELUDE)
    owner = module.Solution() if hasattr(module, "Solution") else module
    if not hasattr(owner, name):
        raise NameError(f"This problem calls the method {name} of class Solution, and the program has none")
    result = getattr(owner, name)(*arguments)
    print(json.dumps(to_plain(result), ensure_ascii=False, separators=(",", ":")), file=result_file, flush=True)


def print_without_launcher(kind, error, frames):
    """One frame stays, since an error without a traceback would not be told from the program's own prints."""
    while frames.tb_next and frames.tb_frame.f_code.co_filename == __file__:
        frames = frames.tb_next
    sys.__excepthook__(kind, error.with_traceback(frames), frames)


sys.excepthook = print_without_launcher
# A program that is run takes this module's name, and must not be the end of it.
launcher = sys.modules[__name__]
{"check": check, "run": run, "call": call}[sys.argv[1]](*sys.argv[2:])
