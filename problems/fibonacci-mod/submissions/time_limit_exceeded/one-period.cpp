#include <bits/stdc++.h>
using namespace std;

const long long MODULUS = 1000000007;

int main() {
    long long n, current = 0, next = 1;
    cin >> n;
    for (n %= 2 * (MODULUS + 1); n > 0; n--) current = exchange(next, (current + next) % MODULUS);
    cout << current << '\n';
}
