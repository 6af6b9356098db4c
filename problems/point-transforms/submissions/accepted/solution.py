import math
from operator import mul

# A point is the row (x, y, z, 1), and each later move multiplies it on the right.
IDENTITY = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]


def multiply(left, right):
    columns = list(zip(*right))
    return [[sum(map(mul, row, column)) for column in columns] for row in left]


def power(base, exponent):
    result = IDENTITY
    while exponent > 0:
        if exponent % 2 == 1:
            result = multiply(result, base)
        base = multiply(base, base)
        exponent //= 2
    return result


def rotation(x, y, z, degrees):
    """By Rodrigues' formula."""
    length = math.hypot(x, y, z)
    x, y, z = x / length, y / length, z / length
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    t = 1 - c
    return [
        [c + t * x * x, t * x * y + s * z, t * x * z - s * y, 0],
        [t * x * y - s * z, c + t * y * y, t * y * z + s * x, 0],
        [t * x * z + s * y, t * y * z - s * x, c + t * z * z, 0],
        [0, 0, 0, 1],
    ]


def read_command(name, values):
    if name == "repeat":
        return power(read_block(), int(values[0]))
    if name == "rotate":
        return rotation(*values)
    x, y, z = values
    if name == "shift":
        return [*IDENTITY[:3], [x, y, z, 1]]
    return [[x, 0, 0, 0], [0, y, 0, 0], [0, 0, z, 0], [0, 0, 0, 1]]


def read_block():
    result = IDENTITY
    while True:
        name, *words = input().split()
        if name == "end":
            return result
        result = multiply(result, read_command(name, list(map(float, words))))


for _ in range(int(input())):
    script = read_block()
    points = [[*map(float, input().split()), 1] for _ in range(int(input()))]
    for x, y, z, _ in multiply(points, script):
        print(f"{x:.6f} {y:.6f} {z:.6f}")
