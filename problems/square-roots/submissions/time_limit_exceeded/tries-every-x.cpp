#include <bits/stdc++.h>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        long long a, p;
        cin >> a >> p;
        long long root = 0;
        while (2 * root < p && root * root % p != a) root++;
        cout << (root * root % p == a ? root : -1) << '\n';
    }
}
