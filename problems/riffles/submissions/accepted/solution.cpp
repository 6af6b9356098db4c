#include <bits/stdc++.h>
using namespace std;

long long power(long long base, long long exponent, long long modulus) {
    long long result = 1 % modulus;
    base %= modulus;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = result * base % modulus;
        base = base * base % modulus;
    }
    return result;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        long long cards, riffles;
        cin >> cards >> riffles;
        long long stride = power(2, riffles, cards - 1);
        for (int position = 0; position < cards - 1; position++) cout << position * stride % (cards - 1) + 1 << ' ';
        cout << cards << '\n';
    }
}
