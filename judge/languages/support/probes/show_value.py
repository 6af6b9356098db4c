"""Writes a value briefly, without running any of the program's code."""
import collections

MAX_LENGTH = 200
MAX_DEPTH = 4
HUGE_BITS = 640
BRACKETS = {list: "[]", tuple: "()", set: "{}", frozenset: "{}", dict: "{}", collections.deque: "[]"}


def parts_of(value, depth):
    """An opening, the items with what comes before each, and a closing. None for what has no items."""
    kind = type(value)
    base = next((known for known in BRACKETS if isinstance(value, known)), None)
    if base is None:
        fields = getattr(value, "__dict__", None) if kind.__module__ in ("__main__", "solution", "call_nodes") else None
        return fields is not None and (f"{kind.__name__}(", ((f"{key}=", item) for key, item in fields.items()), ")")
    opening, closing = BRACKETS[base]
    if kind not in (list, tuple, set, dict) or (kind is set and not value):
        opening, closing = f"{kind.__name__}({opening}", f"{closing})"
    if base is dict:
        return opening, ((f"{write(key, depth + 1, 40)}: ", item) for key, item in dict.items(value)), closing
    return opening, (("", item) for item in base.__iter__(value)), closing


def write(value, depth, room):
    kind = type(value)
    if kind is int and value.bit_length() > HUGE_BITS:
        return f"an integer of about {round(value.bit_length() * 0.30103)} digits"
    if kind in (str, bytes, bytearray):
        return repr(value[:MAX_LENGTH])
    if kind in (int, float, bool, complex, range, type(None)) or kind.__module__ in ("fractions", "decimal", "numpy"):
        return repr(value)
    parts = parts_of(value, depth)
    if not parts:
        return f"<{kind.__name__}>"
    opening, items, closing = parts
    text = ""
    for label, item in items:
        text += ", " if text else ""
        if len(text) > room or depth == MAX_DEPTH:
            return f"{opening}{text}…{closing}"
        text += label + write(item, depth + 1, room - len(text))
    return opening + text + closing


def show_value(value):
    text = write(value, 0, MAX_LENGTH - 20)
    return text if len(text) <= MAX_LENGTH else f"{text[: MAX_LENGTH - 1]}…"
