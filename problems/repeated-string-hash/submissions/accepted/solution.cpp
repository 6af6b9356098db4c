#include <bits/stdc++.h>
using namespace std;

long long hashRepeated(const string& word, long long repeats, long long base, long long modulus) {
    long long blockHash = 0, blockShift = 1;
    for (char letter : word) {
        blockHash = (blockHash * base + letter) % modulus;
        blockShift = blockShift * base % modulus;
    }
    long long hash = 0;
    for (; repeats > 0; repeats /= 2) {
        if (repeats % 2 == 1) hash = (hash * blockShift + blockHash) % modulus;
        blockHash = (blockHash * blockShift + blockHash) % modulus;
        blockShift = blockShift * blockShift % modulus;
    }
    return hash;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count;
    while (count-- > 0) {
        string word;
        long long k, b, m;
        cin >> word >> k >> b >> m;
        cout << hashRepeated(word, k, b, m) << '\n';
    }
}
