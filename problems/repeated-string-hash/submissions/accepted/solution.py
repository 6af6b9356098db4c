import sys


def hash_repeated(word, repeats, base, modulus):
    block_hash, block_shift = 0, pow(base, len(word), modulus)
    for letter in word:
        block_hash = (block_hash * base + ord(letter)) % modulus
    result = 0
    while repeats > 0:
        if repeats % 2 == 1:
            result = (result * block_shift + block_hash) % modulus
        block_hash = (block_hash * block_shift + block_hash) % modulus
        block_shift = block_shift * block_shift % modulus
        repeats //= 2
    return result


input()
for line in sys.stdin:
    word, *numbers = line.split()
    print(hash_repeated(word, *map(int, numbers)))
