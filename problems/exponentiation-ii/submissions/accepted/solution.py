import sys

MODULUS = 10**9 + 7

input()
for line in sys.stdin:
    a, b, c = map(int, line.split())
    print(pow(a, pow(b, c, MODULUS - 1), MODULUS))
