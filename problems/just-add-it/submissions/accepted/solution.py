import sys

MODULUS = 10**7 + 7

for line in sys.stdin:
    n, k = map(int, line.split())
    if n == 0:
        break
    last = pow(n, k, MODULUS) + pow(n, n, MODULUS)
    previous = pow(n - 1, k, MODULUS) + pow(n - 1, n - 1, MODULUS)
    print((last + 2 * previous) % MODULUS)
