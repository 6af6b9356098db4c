import sys


def inverse(value, modulus):
    """None if there is none. Python's own pow(value, -1, modulus) does the same."""
    remainder, coefficient = modulus, 0
    next_remainder, next_coefficient = value % modulus, 1
    while next_remainder > 0:
        copies = remainder // next_remainder
        remainder, next_remainder = next_remainder, remainder - copies * next_remainder
        coefficient, next_coefficient = next_coefficient, coefficient - copies * next_coefficient
    return coefficient if remainder == 1 else None


input()
for line in sys.stdin:
    a, b, m = map(int, line.split())
    reciprocal = inverse(b, m)
    print(-1 if reciprocal is None else a * reciprocal % m)
