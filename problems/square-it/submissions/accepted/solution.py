count = int(input())
for _ in range(count):
    side = int(input())
    print(side * side)
