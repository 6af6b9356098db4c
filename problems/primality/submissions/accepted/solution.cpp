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

const int BASES[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

bool provesComposite(Wide base, Wide n) {
    Wide odd = n - 1;
    int twos = 0;
    for (; odd % 2 == 0; odd /= 2) twos++;
    Wide value = power(base, odd, n);
    if (value == 1) return false;
    for (; twos > 0; twos--, value = value * value % n)
        if (value == n - 1) return false;
    return true;
}

bool isPrime(Wide n) {
    if (n < 2) return false;
    for (Wide base : BASES)
        if (n % base == 0) return n == base;
    for (Wide base : BASES)
        if (provesComposite(base, n)) return false;
    return true;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        // The largest value, 2^64, is too much for any type that cin can read.
        string digits;
        cin >> digits;
        Wide n = 0;
        for (char digit : digits) n = 10 * n + (digit - '0');
        cout << (isPrime(n) ? "YES" : "NO") << '\n';
    }
}
