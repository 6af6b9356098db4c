import sys

MODULUS = 10**9 + 7


def best_product(n):
    if n <= 3:
        return n
    if n % 3 == 0:
        return pow(3, n // 3, MODULUS)
    if n % 3 == 1:
        return 4 * pow(3, n // 3 - 1, MODULUS) % MODULUS
    return 2 * pow(3, n // 3, MODULUS) % MODULUS


input()
for line in sys.stdin:
    print(best_product(int(line)))
