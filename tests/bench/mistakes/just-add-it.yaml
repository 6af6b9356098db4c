# Written from the statement alone, and model-labelled.

- name: exponent-never-halved
  language: cpp
  verdict: TLE
  fault: endless
  cause: The statement b >> 1 discards its result, so the loop never ends.
  lines: [9, 10, 11, 12, 13]
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    typedef long long ll;
    #define MOD 10000007

    ll modpow(ll a, ll b) {
        ll res = 1;
        a %= MOD;
        while (b > 0) {
            if (b & 1) res = res * a % MOD;
            a = a * a % MOD;
            b >> 1;
        }
        return res;
    }

    int main() {
        ll n, k;
        while (cin >> n >> k && n != 0) {
            ll ans = modpow(n, k) + modpow(n, n);
            ans += 2 * (modpow(n - 1, k) + modpow(n - 1, n - 1));
            cout << ans % MOD << "\n";
        }
    }

- name: wrong-modulus
  language: python3
  verdict: WA
  fault: logic
  cause: The modulus is 10^9 + 7 instead of 10^7 + 7.
  lines: [1]
  source: |
    M = 10**9 + 7


    def term(i, k):
        return pow(i, k, M) + pow(i, i, M)


    while True:
        n, k = map(int, input().split())
        if n == 0 and k == 0:
            break
        print((term(n, k) + 2 * term(n - 1, k)) % M)

- name: sums-every-term
  language: python3
  verdict: TLE
  fault: slow
  cause: Each of the three sums is added up term by term.
  lines: [4, 5, 6, 7, 8]
  grows: { cases: 1, n: 1 }
  source: |
    MOD = 10000007


    def Z(j, k):
        total = 0
        for i in range(1, j + 1):
            total += pow(i, k, MOD) + pow(i, i, MOD)
        return total % MOD


    n, k = map(int, input().split())
    while n != 0:
        print((Z(n, k) + Z(n - 1, k) - 2 * Z(n - 2, k)) % MOD)
        n, k = map(int, input().split())

- name: bigint-never-equals-zero
  language: javascript
  verdict: TLE
  fault: endless
  cause: A BigInt is never strictly equal to the Number 0, so the loop never ends.
  lines: [5, 6, 7, 8, 9]
  source: |
    const MOD = 10000007n;

    function pw(base, exp) {
      let acc = 1n;
      while (exp !== 0) {
        if (exp % 2n === 1n) acc = (acc * base) % MOD;
        base = (base * base) % MOD;
        exp = exp / 2n;
      }
      return acc;
    }

    const answers = [];
    for (const line of require("fs").readFileSync(0, "utf8").split("\n")) {
      const [n, k] = line.split(" ").map(BigInt);
      if (n === 0n) break;
      const total = pw(n, k) + pw(n, n) + 2n * pw(n - 1n, k) + 2n * pw(n - 1n, n - 1n);
      answers.push(total % MOD);
    }
    console.log(answers.join("\n"));
