n = int(input())
print((9 * n - 3) * 4 ** (n - 3))
