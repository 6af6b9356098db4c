import sys


def choose(n, k):
    """By Lucas's theorem, a digit in base p at a time."""
    result = 1
    while k > 0:
        n, top = divmod(n, prime)
        k, bottom = divmod(k, prime)
        if bottom > top:
            return 0
        below = factorials[bottom] * factorials[top - bottom]
        result = result * factorials[top] * pow(below, prime - 2, prime) % prime
    return result


_, prime = map(int, input().split())
factorials = [1]
for factor in range(1, min(prime, 10**6 + 1)):
    factorials.append(factorials[-1] * factor % prime)
for line in sys.stdin:
    print(choose(*map(int, line.split())))
