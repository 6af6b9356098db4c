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


for _ in range(int(input())):
    x, y, n = map(int, sys.stdin.readline().split())
    print(power(x, y, n))
