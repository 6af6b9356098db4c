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

Wide inverse(Wide value, Wide modulus) {
    Wide product = 1;
    while (product % value != 0) product += modulus;
    return product / value;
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
