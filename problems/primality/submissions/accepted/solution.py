import sys

BASES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]


def proves_composite(base, n):
    odd, twos = n - 1, 0
    while odd % 2 == 0:
        odd, twos = odd // 2, twos + 1
    value = pow(base, odd, n)
    if value == 1:
        return False
    for _ in range(twos):
        if value == n - 1:
            return False
        value = value * value % n
    return True


def is_prime(n):
    if n < 2 or any(n % base == 0 for base in BASES):
        return n in BASES
    return not any(proves_composite(base, n) for base in BASES)


input()
for line in sys.stdin:
    print("YES" if is_prime(int(line)) else "NO")
