#include <bits/stdc++.h>
using namespace std;

using Wide = unsigned __int128;

Wide power(Wide base, Wide exponent, Wide modulus) {
    Wide result = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = result * base % modulus;
        base = base * base % modulus;
    }
    return result;
}

// Gives -1 if there is no inverse. Each remainder is its coefficient times the value.
__int128 inverse(__int128 value, __int128 modulus) {
    __int128 remainder = modulus, coefficient = 0;
    __int128 nextRemainder = value, nextCoefficient = 1;
    while (nextRemainder > 0) {
        __int128 copies = remainder / nextRemainder;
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
        unsigned long long p, q, exponent, ciphertext;
        cin >> p >> q >> exponent >> ciphertext;
        unsigned long long key = inverse(exponent, (p - 1) * (q - 1));
        unsigned long long message = power(ciphertext, key, p * q);
        cout << key << ' ' << message << '\n';
    }
}
