#include <bits/stdc++.h>
using namespace std;

long long multiply(long long left, long long right) {
    cout << "? " << left << ' ' << right << '\n';
    long long product;
    cin >> product;
    return product;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    long long base, exponent, result = 1;
    cin >> base >> exponent;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = multiply(result, base);
        base = multiply(base, base);
    }
    cout << "! " << result << endl;
}
