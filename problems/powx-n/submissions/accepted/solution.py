class Solution:
    def myPow(self, x: float, n: int) -> float:
        exponent = abs(n)
        base = 1 / x if n < 0 else x
        result = 1.0
        while exponent > 0:
            if exponent % 2 == 1:
                result *= base
            base *= base
            exponent //= 2
        return result
