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

long long prime;
vector<long long> factorials = {1};

long long chooseDigit(int top, int bottom) {
    if (prime > 1000000) return factorials[top] * power(factorials[bottom] * factorials[top - bottom], prime - 2, prime) % prime;
    long long above = 1, below = 1;
    for (int step = 0; step < min(bottom, top - bottom); step++) {
        above = above * (top - step) % prime;
        below = below * (step + 1) % prime;
    }
    return above * power(below, prime - 2, prime) % prime;
}

long long choose(long long n, long long k) {
    long long result = 1;
    for (; k > 0; n /= prime, k /= prime) {
        if (k % prime > n % prime) return 0;
        result = result * chooseDigit(n % prime, k % prime) % prime;
    }
    return result;
}

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);
    int count;
    cin >> count >> prime;
    for (int factor = 1; factor <= 1000000; factor++) factorials.push_back(factorials.back() * factor % prime);
    while (count-- > 0) {
        long long n, k;
        cin >> n >> k;
        cout << choose(n, k) << '\n';
    }
}
