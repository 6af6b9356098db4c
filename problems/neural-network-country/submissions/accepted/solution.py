from collections import Counter
from operator import add

MODULUS = 10**9 + 7


def count_by_remainder(tolls):
    counts = [0] * coin
    for toll, cities in Counter(tolls).items():
        counts[toll % coin] += cities
    return counts


def combine(left, right):
    """Pairs every choice of one part with every choice of the next, by the remainder of their tolls."""
    result = [0] * coin
    for first in range(coin):
        for second in range(coin):
            result[(first + second) % coin] += left[first] * right[second]
    return [count % MODULUS for count in result]


_, layers, coin = map(int, input().split())
first, entering, leaving = (list(map(int, input().split())) for _ in range(3))
routes, middle = count_by_remainder(first), count_by_remainder(entering)
exponent = layers - 2
while exponent > 0:
    if exponent % 2 == 1:
        routes = combine(routes, middle)
    middle = combine(middle, middle)
    exponent //= 2
print(combine(routes, count_by_remainder(map(add, entering, leaving)))[0])
