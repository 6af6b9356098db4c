#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 1000000007;

long long power(long long base, long long exponent) {
    long long result = 1;
    base %= MODULUS;
    while (exponent-- > 0) result = result * base % MODULUS;
    return result;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        long long a, b;
        cin >> a >> b;
        cout << power(a, b) << '\n';
    }
}
