from operator import mul
from string import ascii_letters

MODULUS = 10**9 + 7


def multiply(left, right):
    columns = list(zip(*right))
    return [[sum(map(mul, row, column)) % MODULUS for column in columns] for row in left]


def times_power(row, square, exponent):
    while exponent > 0:
        if exponent % 2 == 1:
            [row] = multiply([row], square)
        square = multiply(square, square)
        exponent //= 2
    return row


length, kinds, pairs = map(int, input().split())
may_follow = [[1] * kinds for _ in range(kinds)]
for _ in range(pairs):
    first, second = map(ascii_letters.index, input().strip())
    may_follow[first][second] = 0
print(sum(times_power([1] * kinds, may_follow, length - 1)) % MODULUS)
