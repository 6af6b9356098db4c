from operator import mul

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


def column(height):
    """Entry [left][right] counts the ways to ink the edges inside one column that close none of its cells."""
    size = 1 << height
    # The cells that have both their floor and their roof inked, for each choice.
    lidded = [(2 * inner + 1) & (inner + size // 2) for inner in range(size // 2)]
    by_walls = [sum(walls & cells == 0 for cells in lidded) for walls in range(size)]
    return [[by_walls[left & right] for right in range(size)] for left in range(size)]


ways = [1]
for height, width in enumerate(map(int, input().split()), start=1):
    # The new top edge is part of the outline, so its bit is set.
    ways = [0] * len(ways) + ways
    ways = times_power(ways, column(height), width)
print(ways[-1])
