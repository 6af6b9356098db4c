MODULUS = 10**9 + 7


class Solution:
    def countGoodNumbers(self, n: int) -> int:
        return pow(5, (n + 1) // 2, MODULUS) * pow(4, n // 2, MODULUS) % MODULUS
