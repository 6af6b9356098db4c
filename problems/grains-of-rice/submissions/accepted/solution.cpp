#include <bits/stdc++.h>
using namespace std;

long long seriesSum(long long ratio, long long terms, long long modulus) {
    // A block of 1, 2, 4, ... terms: their sum, and the power of the ratio that comes next.
    long long blockSum = 1, blockPower = ratio % modulus;
    long long sum = 0;
    for (; terms > 0; terms /= 2) {
        if (terms % 2 == 1) sum = (blockSum + blockPower * sum) % modulus;
        blockSum = (blockSum + blockPower * blockSum) % modulus;
        blockPower = blockPower * blockPower % modulus;
    }
    return sum;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        long long a, n, m;
        cin >> a >> n >> m;
        cout << seriesSum(a, n, m) << '\n';
    }
}
