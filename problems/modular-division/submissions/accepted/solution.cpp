#include <bits/stdc++.h>
using namespace std;

// Gives -1 if there is no inverse. Each remainder is its coefficient times the value.
long long inverse(long long value, long long modulus) {
    long long remainder = modulus, coefficient = 0;
    long long nextRemainder = value, nextCoefficient = 1;
    while (nextRemainder > 0) {
        long long copies = remainder / nextRemainder;
        remainder = exchange(nextRemainder, remainder - copies * nextRemainder);
        coefficient = exchange(nextCoefficient, coefficient - copies * nextCoefficient);
    }
    return remainder == 1 ? (coefficient + modulus) % modulus : -1;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        long long a, b, m;
        cin >> a >> b >> m;
        a = (a % m + m) % m;
        b = (b % m + m) % m;
        long long reciprocal = inverse(b, m);
        cout << (reciprocal < 0 ? -1 : (long long)((__int128)a * reciprocal % m)) << '\n';
    }
}
