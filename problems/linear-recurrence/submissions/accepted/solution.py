from operator import mul


def multiply(left, right):
    columns = list(zip(*right))
    return [[sum(map(mul, row, column)) % modulus for column in columns] for row in left]


def times_power(row, square, exponent):
    while exponent > 0:
        if exponent % 2 == 1:
            [row] = multiply([row], square)
        square = multiply(square, square)
        exponent //= 2
    return row


order, index, modulus = map(int, input().split())
coefficients = list(map(int, input().split()))
terms = list(map(int, input().split()))
# The ones slide the terms along, and the last column forms the new one.
step = [[0] * (order - 1) + [coefficient] for coefficient in reversed(coefficients)]
for place in range(1, order):
    step[place][place - 1] = 1
print(times_power(terms, step, index)[0] % modulus)
