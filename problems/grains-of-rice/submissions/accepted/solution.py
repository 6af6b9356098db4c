import sys


def series_sum(ratio, terms, modulus):
    # A block of 1, 2, 4, ... terms: their sum, and the power of the ratio that comes next.
    block_sum, block_power = 1, ratio
    total = 0
    while terms > 0:
        if terms % 2 == 1:
            total = (block_sum + block_power * total) % modulus
        block_sum = (block_sum + block_power * block_sum) % modulus
        block_power = block_power * block_power % modulus
        terms //= 2
    return total


input()
for line in sys.stdin:
    a, n, m = map(int, line.split())
    print(series_sum(a, n, m))
