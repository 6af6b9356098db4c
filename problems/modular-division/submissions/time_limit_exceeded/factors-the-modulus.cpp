#include <bits/stdc++.h>
using namespace std;

long long power(long long base, long long exponent, long long modulus) {
    long long result = 1 % modulus;
    base %= modulus;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = (__int128)result * base % modulus;
        base = (__int128)base * base % modulus;
    }
    return result;
}

long long inverse(long long value, long long modulus) {
    if (gcd(value, modulus) != 1) return -1;
    long long totient = modulus, rest = modulus;
    for (long long factor = 2; factor * factor <= rest; factor++) {
        if (rest % factor == 0) totient -= totient / factor;
        while (rest % factor == 0) rest /= factor;
    }
    if (rest > 1) totient -= totient / rest;
    return power(value, totient - 1, modulus);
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
