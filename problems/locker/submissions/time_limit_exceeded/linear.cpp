#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 1000000007;

long long power(long long base, long long exponent) {
    long long result = 1;
    base %= MODULUS;
    while (exponent-- > 0) result = result * base % MODULUS;
    return result;
}

long long bestProduct(long long n) {
    if (n <= 3) return n;
    if (n % 3 == 0) return power(3, n / 3);
    if (n % 3 == 1) return 4 * power(3, n / 3 - 1) % MODULUS;
    return 2 * power(3, n / 3) % MODULUS;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        long long n;
        cin >> n;
        cout << bestProduct(n) << '\n';
    }
}
