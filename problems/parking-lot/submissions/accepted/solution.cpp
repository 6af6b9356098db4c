#include <bits/stdc++.h>
using namespace std;

int main() {
    int n;
    cin >> n;
    // A shift by two places multiplies by 4, and unlike pow it is exact.
    cout << ((9LL * n - 3) << (2 * (n - 3))) << '\n';
}
