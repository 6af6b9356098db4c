import sys

input()
for line in sys.stdin:
    p, q, exponent, ciphertext = map(int, line.split())
    key = pow(exponent, -1, (p - 1) * (q - 1))
    print(key, pow(ciphertext, key, p * q))
