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


input()
for line in sys.stdin:
    a, b, m = map(int, line.split())
    print(power(a, b, m))
