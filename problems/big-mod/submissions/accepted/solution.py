import sys


def power(base, exponent, modulus):
    """Python's own pow(base, exponent, modulus) does the same."""
    result = 1 % modulus
    base %= modulus
    while exponent > 0:
        if exponent % 2 == 1:
            result = result * base % modulus
        base = base * base % modulus
        exponent //= 2
    return result


values = list(map(int, sys.stdin.read().split()))
for start in range(0, len(values), 3):
    print(power(*values[start : start + 3]))
