const long long MODULUS = 1337;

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
    int superPow(int a, vector<int>& b) {
        long long result = 1;
        for (int digit : b) result = power(result, 10) * power(a, digit) % MODULUS;
        return result;
    }
};
