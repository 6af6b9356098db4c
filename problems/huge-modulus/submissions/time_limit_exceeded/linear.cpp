#include <bits/stdc++.h>
using namespace std;

long long power(long long base, long long exponent, long long modulus) {
    long long result = 1 % modulus;
    base %= modulus;
    while (exponent-- > 0) result = (__int128)result * base % modulus;
    return result;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        long long a, b, m;
        cin >> a >> b >> m;
        cout << power(a, b, m) << '\n';
    }
}
