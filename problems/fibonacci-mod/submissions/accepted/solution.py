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


# One step takes (F(i), F(i + 1)) to (F(i + 1), F(i + 2)).
print(times_power([0, 1], [[0, 1], [1, 1]], int(input()))[0])
