const long long MODULUS = 1000000007;

long long power(long long base, long long exponent) {
    long long result = 1;
    exponent %= MODULUS - 1;
    base %= MODULUS;
    while (exponent-- > 0) result = result * base % MODULUS;
    return result;
}

class Solution {
public:
    int countGoodNumbers(long long n) {
        return power(5, (n + 1) / 2) * power(4, n / 2) % MODULUS;
    }
};
