MODULUS = 1337


class Solution:
    def superPow(self, a: int, b: list[int]) -> int:
        result = 1
        for digit in b:
            result = pow(result, 10, MODULUS) * pow(a, digit, MODULUS) % MODULUS
        return result
