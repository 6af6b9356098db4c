#include <bits/stdc++.h>
using namespace std;

int power(int base, int exponent, int modulus) {
    vector<int> seenAt(modulus, -1), powers;
    for (int value = 1 % modulus; (int)powers.size() <= exponent; value = value * (base % modulus) % modulus) {
        int start = seenAt[value];
        if (start >= 0) return powers[start + (exponent - start) % (powers.size() - start)];
        seenAt[value] = powers.size();
        powers.push_back(value);
    }
    return powers[exponent];
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    long long base, exponent, modulus;
    while (cin >> base >> exponent >> modulus) cout << power(base, exponent, modulus) << '\n';
}
