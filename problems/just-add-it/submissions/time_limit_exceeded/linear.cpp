#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 10000007;

long long power(long long base, long long exponent) {
    long long result = 1;
    base %= MODULUS;
    while (exponent-- > 0) result = result * base % MODULUS;
    return result;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    long long n, k;
    while (cin >> n >> k && n > 0) {
        long long last = power(n, k) + power(n, n);
        long long previous = power(n - 1, k) + power(n - 1, n - 1);
        cout << (last + 2 * previous) % MODULUS << '\n';
    }
}
