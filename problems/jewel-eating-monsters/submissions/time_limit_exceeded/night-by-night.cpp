#include <bits/stdc++.h>
using namespace std;

long long leftOver(long long jewels, long long factor, long long nights, long long modulus) {
    while (nights-- > 0) jewels = factor * ((jewels + modulus - 1) % modulus) % modulus;
    return jewels;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    long long x, a, n, c;
    while (cin >> x >> a >> n >> c && x > 0) cout << leftOver(x, a, n, c) << '\n';
}
