dancers, beats = map(int, input().split())
arrows = [0] + list(map(int, input().split()))
spots = [0] * (dancers + 1)
for start in range(1, dancers + 1):
    if spots[start] != 0:
        continue
    cycle = [start]
    while arrows[cycle[-1]] != start:
        cycle.append(arrows[cycle[-1]])
    for place, dancer in enumerate(cycle):
        spots[dancer] = cycle[(place + beats) % len(cycle)]
print(*spots[1:])
