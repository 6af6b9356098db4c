import sys

input()
for line in sys.stdin:
    a, p = map(int, line.split())
    root = pow(a, (p + 1) // 4, p)
    print(root if root * root % p == a else -1)
