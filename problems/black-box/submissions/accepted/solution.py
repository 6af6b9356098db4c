def multiply(left, right):
    print("?", left, right, flush=True)
    return int(input())


base, exponent = map(int, input().split())
result = 1
while exponent > 0:
    if exponent % 2 == 1:
        result = multiply(result, base)
    base = multiply(base, base)
    exponent //= 2
print("!", result)
