from operator import add

# Above every real total. A sum that holds it stays above them too.
NO_WALK = 2 * 10**18


def multiply(left, right):
    columns = list(zip(*right))
    return [[min(map(add, row, column)) for column in columns] for row in left]


def times_power(row, square, exponent):
    while exponent > 0:
        if exponent % 2 == 1:
            [row] = multiply([row], square)
        square = multiply(square, square)
        exponent //= 2
    return row


vertices, edges, length = map(int, input().split())
fares = [[NO_WALK] * vertices for _ in range(vertices)]
for _ in range(edges):
    source, target, fare = map(int, input().split())
    fares[source - 1][target - 1] = min(fares[source - 1][target - 1], fare)
start = [0] + [NO_WALK] * (vertices - 1)
cheapest = times_power(start, fares, length)[-1]
print(cheapest if cheapest < NO_WALK else -1)
