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


slots, pieces = map(int, input().split())
# The window holds f(i) to f(i + M - 1). A step slides it along, and adds its two ends.
step = [[0] * pieces for _ in range(pieces)]
for place in range(1, pieces):
    step[place][place - 1] = 1
step[0][-1] = step[-1][-1] = 1
print(times_power([1] * pieces, step, slots)[0])
