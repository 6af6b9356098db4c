#include <bits/stdc++.h>
using namespace std;

long long multiply(long long left, long long right) {
    // endl flushes, so the judge gets the question at once.
    cout << "? " << left << ' ' << right << endl;
    long long product;
    cin >> product;
    return product;
}

int main() {
    long long base, exponent, result = 1;
    cin >> base >> exponent;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = multiply(result, base);
        base = multiply(base, base);
    }
    cout << "! " << result << endl;
}
