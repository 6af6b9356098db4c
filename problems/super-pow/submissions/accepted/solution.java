class Solution {
    static final long MODULUS = 1337;

    static long power(long base, long exponent) {
        long result = 1;
        base %= MODULUS;
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) result = result * base % MODULUS;
            base = base * base % MODULUS;
        }
        return result;
    }

    public int superPow(int a, int[] b) {
        long result = 1;
        for (int digit : b) result = power(result, 10) * power(a, digit) % MODULUS;
        return (int) result;
    }
}
