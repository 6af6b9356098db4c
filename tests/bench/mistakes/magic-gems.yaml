# Written from the statement alone, and model-labelled.

- name: ring-buffer-dp
  language: cpp
  verdict: TLE
  fault: slow
  cause: The recurrence is stepped through for every length up to N.
  lines: [7, 8, 9, 10, 11, 18, 19, 20]
  grows: { N: 1 }
  source: |
    #include <bits/stdc++.h>
    using namespace std;

    const int MOD = 1e9 + 7;
    int dp[128];

    int add(int a, int b) {
        a += b;
        if (a >= MOD) a -= MOD;
        return a;
    }

    int main() {
        long long N;
        int M;
        cin >> N >> M;
        for (int i = 0; i < M; i++) dp[i] = 1;
        for (long long i = M; i <= N; i++) {
            dp[i % 128] = add(dp[(i - 1) % 128], dp[(i - M) % 128]);
        }
        cout << dp[N % 128] << endl;
    }

- name: base-case-off-by-one
  language: javascript
  verdict: WA
  fault: logic
  cause: The starting values give one display for N = M, where there are two, so the answer is that for N - 1.
  lines: [32]
  harmless: [6, 7]
  source: |
    const [N, size] = require("fs").readFileSync(0, "utf8").trim().split(" ").map(BigInt);
    const M = Number(size);
    const MOD = 1000000007;

    function mulmod(a, b) {
      const q = Math.floor((a * b) / MOD);
      const r = (Math.imul(a, b) - Math.imul(q, MOD)) | 0;
      return ((r % MOD) + MOD) % MOD;
    }

    function times(p, q) {
      const r = new Array(2 * M).fill(0);
      for (let i = 0; i < p.length; i++) {
        for (let j = 0; j < q.length; j++) {
          r[i + j] = (r[i + j] + mulmod(p[i], q[j])) % MOD;
        }
      }
      for (let i = 2 * M - 1; i >= M; i--) {
        r[i - 1] = (r[i - 1] + r[i]) % MOD;
        r[i - M] = (r[i - M] + r[i]) % MOD;
      }
      return r.slice(0, M);
    }

    function power(e) {
      if (e === 0n) return [1];
      const half = power(e / 2n);
      const full = times(half, half);
      return e % 2n === 1n ? times(full, [0, 1]) : full;
    }

    const coefficients = power(N - 1n);
    console.log(coefficients.reduce((sum, c) => (sum + c) % MOD, 0));
