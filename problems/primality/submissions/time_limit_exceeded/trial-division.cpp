#include <bits/stdc++.h>
using namespace std;

using Wide = unsigned __int128;

bool isPrime(Wide wide) {
    if (wide < 2 || wide % 2 == 0) return wide == 2;
    unsigned long long n = wide;
    for (unsigned long long divisor = 3; divisor <= n / divisor; divisor += 2)
        if (n % divisor == 0) return false;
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
