class Solution {
    static final long MODULUS = 1_000_000_007L;

    static long power(long base, long exponent) {
        long result = 1;
        base %= MODULUS;
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) result = result * base % MODULUS;
            base = base * base % MODULUS;
        }
        return result;
    }

    public int countGoodNumbers(long n) {
        return (int) (power(5, (n + 1) / 2) * power(4, n / 2) % MODULUS);
    }
}
