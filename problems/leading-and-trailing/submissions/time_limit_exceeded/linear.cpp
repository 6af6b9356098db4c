#include <bits/stdc++.h>
using namespace std;

long long power(long long base, long long exponent, long long modulus) {
    long long result = 1 % modulus;
    base %= modulus;
    while (exponent-- > 0) result = result * base % modulus;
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
