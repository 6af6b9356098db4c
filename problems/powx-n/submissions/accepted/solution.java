class Solution {
    public double myPow(double x, int n) {
        // The smallest int has no negative among the ints.
        long exponent = Math.abs((long) n);
        double base = n < 0 ? 1 / x : x;
        double result = 1;
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) result *= base;
            base *= base;
        }
        return result;
    }
}
