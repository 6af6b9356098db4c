"""Does a program's arithmetic for it, and notices an integer that loses digits or grows huge."""
import builtins
import math
import operator

EXACT_UP_TO = 2**53
MAX_EXACT_BITS = 4096
MAX_SHOWN_BITS = 130
HUGE = 1 << 33_000
"""About 10,000 digits."""
HOPELESS_DIGITS = 20_000_000

OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
OPERATIONS.update({"//": operator.floordiv, "%": operator.mod, "**": operator.pow, "<<": operator.lshift})
OPERATIONS.update({f"{symbol}=": getattr(operator, f"i{work.__name__}") for symbol, work in OPERATIONS.items()})
GROWING = {"**", "**=", "<<", "<<="}


def is_whole(value):
    return type(value) is int or (type(value) is float and value.is_integer())


def shown(value):
    is_short = is_whole(value) and int(value).bit_length() <= MAX_SHOWN_BITS
    if is_short or type(value) is float:
        return str(int(value) if is_short else value)
    return f"a number of about {int(value.bit_length() * math.log10(2)) + 1} digits"


def digits_ahead(symbol, left, right):
    if abs(left) < 2 and symbol.startswith("**") or left == 0:
        return 0
    # A float cannot hold the size of every exponent.
    times = min(right, 10**300)
    return times * math.log10(abs(left) if symbol.startswith("**") else 2)


def exact_whole_part(symbol, left, right):
    """None if it is too long to be worth having."""
    if symbol in ("**", "pow"):
        return left**right if digits_ahead("**", left, right) < MAX_EXACT_BITS else None
    if symbol == "/":
        return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
    return OPERATIONS[symbol](left, right)


class Arithmetic:
    """`on_event` is given what went wrong, and `on_huge` a line and the digits of an integer there."""

    def __init__(self, on_event, on_huge, altered_line):
        self.on_event, self.on_huge, self.altered_line = on_event, on_huge, altered_line

    def install(self):
        builtins.__probe_binary__ = self.binary
        builtins.__probe_watch__ = self.watch

    def binary(self, line, symbol, left, right):
        if symbol in GROWING and type(left) is int and type(right) is int:
            digits = digits_ahead(symbol, left, right)
            if digits > 10_000:
                self.on_huge(line, digits, digits > HOPELESS_DIGITS)
        result = OPERATIONS[symbol](left, right)
        kind = type(result)
        if kind is float:
            return self.check_float(line, symbol.rstrip("="), left, right, result)
        if kind is int and type(left) is int and (left > HUGE or result > HUGE):
            self.on_huge(line, max(left, result).bit_length() * math.log10(2), False)
        return result

    def check_float(self, line, symbol, left, right, result):
        if not (is_whole(left) and is_whole(right)) or max(abs(left), abs(right), abs(result)) < EXACT_UP_TO:
            return result
        if symbol in ("**", "pow") and right < 0:
            return result
        return self.compare(line, symbol, [left, right], exact_whole_part(symbol, int(left), int(right)), result)

    def compare(self, line, symbol, operands, exact, result):
        if math.isfinite(result) and int(result) == exact:
            return result
        event = {"kind": "rounding", "line": line, "operator": symbol, "got": shown(result)}
        if exact is not None and exact.bit_length() <= MAX_SHOWN_BITS:
            event["exact"] = str(exact)
        self.on_event({**event, "operands": [shown(operand) for operand in operands]})
        if line != self.altered_line:
            return result
        return math.nextafter(result, math.inf) if exact is None else exact

    def watch(self, line, function):
        """Wraps a function that can lose digits. Anything else under its name is left alone."""
        if function is pow:
            return lambda *values, **named: (
                self.binary(line, "**", *values) if len(values) == 2 and not named else pow(*values, **named)
            )
        if function is math.pow:
            return lambda left, right: self.check_float(line, "pow", left, right, math.pow(left, right))
        if function is float or function is math.sqrt:
            return lambda *values: self.check_conversion(line, function, *values)
        return function

    def check_conversion(self, line, function, value=0):
        result = function(value)
        if type(value) is str and value.strip().lstrip("+-").isdecimal():
            value = int(value)
        if type(value) is not int or abs(value) < EXACT_UP_TO // 2:
            return result
        exact = value if function is float else math.isqrt(value)
        return self.compare(line, function.__name__, [value], exact, result)
