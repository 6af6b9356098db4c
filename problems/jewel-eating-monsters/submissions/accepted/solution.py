import sys


def left_over(jewels, factor, nights, modulus):
    # So many nights take v to times * v + plus. At first it is one night.
    times, plus = factor, -factor
    while nights > 0:
        if nights % 2 == 1:
            jewels = (times * jewels + plus) % modulus
        times, plus = times * times % modulus, (times * plus + plus) % modulus
        nights //= 2
    return jewels


for line in sys.stdin:
    x, a, n, c = map(int, line.split())
    if x == 0:
        break
    print(left_over(x, a, n, c))
