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


vertices, edges, length = map(int, input().split())
streets = [[0] * vertices for _ in range(vertices)]
for _ in range(edges):
    source, target = map(int, input().split())
    streets[source - 1][target - 1] += 1
start = [1] + [0] * (vertices - 1)
print(times_power(start, streets, length)[-1])
