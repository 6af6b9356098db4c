#include <bits/stdc++.h>
using namespace std;

long long leftOver(long long jewels, long long factor, long long nights, long long modulus) {
    // So many nights take v to times * v + plus. At first it is one night.
    long long times = factor % modulus, plus = (modulus - times) % modulus;
    jewels %= modulus;
    for (; nights > 0; nights /= 2) {
        if (nights % 2 == 1) jewels = (times * jewels + plus) % modulus;
        plus = (times * plus + plus) % modulus;
        times = times * times % modulus;
    }
    return jewels;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    long long x, a, n, c;
    while (cin >> x >> a >> n >> c && x > 0) cout << leftOver(x, a, n, c) << '\n';
}
