import math
import sys

input()
for line in sys.stdin:
    n, k = map(int, line.split())
    fraction = k * math.log10(n) % 1
    leading = int(100 * 10**fraction)
    print(f"{leading}...{pow(n, k, 1000):03}")
