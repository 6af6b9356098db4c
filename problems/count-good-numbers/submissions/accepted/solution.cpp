const long long MODULUS = 1000000007;

long long power(long long base, long long exponent) {
    long long result = 1;
    base %= MODULUS;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = result * base % MODULUS;
        base = base * base % MODULUS;
    }
    return result;
}

class Solution {
public:
    int countGoodNumbers(long long n) {
        return power(5, (n + 1) / 2) * power(4, n / 2) % MODULUS;
    }
};
