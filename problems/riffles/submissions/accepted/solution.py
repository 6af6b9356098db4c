import sys

input()
for line in sys.stdin:
    cards, riffles = map(int, line.split())
    stride = pow(2, riffles, cards - 1)
    deck = [position * stride % (cards - 1) + 1 for position in range(cards - 1)]
    print(*deck, cards)
