#include <bits/stdc++.h>
using namespace std;

int main() {
    int count;
    cin >> count;
    while (count-- > 0) {
        long long a, n, m, sum = 0;
        cin >> a >> n >> m;
        while (n-- > 0) sum = (sum * a + 1) % m;
        cout << sum << '\n';
    }
}
