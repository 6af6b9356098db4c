#include <bits/stdc++.h>
using namespace std;

long long power(long long base, long long exponent, long long modulus) {
    long long result = 1 % modulus;
    base %= modulus;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = result * base % modulus;
        base = base * base % modulus;
    }
    return result;
}

int main() {
    int count;
    cin >> count;
    while (count-- > 0) {
        long long n, k;
        cin >> n >> k;
        double fraction = fmod(k * log10(n), 1);
        int leading = 100 * pow(10, fraction);
        printf("%d...%03lld\n", leading, power(n, k, 1000));
    }
}
