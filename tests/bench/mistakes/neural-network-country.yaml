# Written from the statement alone, and model-labelled.

- name: every-city-every-layer
  language: cpp
  verdict: TLE
  fault: slow
  cause: Every city of every layer is tried with every remainder.
  lines: [14, 15, 16, 17, 18, 19, 20, 21, 22, 23]
  grows: { N: 1, L: 1, M: 1 }
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    const int MOD = 1e9 + 7;
    int a[1000005], b[1000005], c[1000005];

    int main() {
        int N, L, M;
        scanf("%d %d %d", &N, &L, &M);
        for (int i = 0; i < N; i++) scanf("%d", &a[i]);
        for (int i = 0; i < N; i++) scanf("%d", &b[i]);
        for (int i = 0; i < N; i++) scanf("%d", &c[i]);
        vector<int> dp(M, 0);
        for (int i = 0; i < N; i++) dp[a[i] % M]++;
        for (int layer = 2; layer < L; layer++) {
            vector<int> nd(M, 0);
            for (int i = 0; i < N; i++) {
                for (int r = 0; r < M; r++) {
                    int to = (r + b[i]) % M;
                    nd[to] = (nd[to] + dp[r]) % MOD;
                }
            }
            dp = nd;
        }
        int ans = 0;
        for (int i = 0; i < N; i++) {
            int need = (M - (b[i] + c[i]) % M) % M;
            ans = (ans + dp[need]) % MOD;
        }
        printf("%d\n", ans);
    }

- name: toll-equal-to-m
  language: java
  verdict: RTE
  fault: out-of-bounds
  cause: A toll may equal M, and is used unreduced as an index into an array of length M.
  lines: [26]
  source: |
    import java.io.*;

    public class Main {
        static final int MOD = 1000000007;
        static StreamTokenizer tok = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

        static int next() throws IOException {
            tok.nextToken();
            return (int) tok.nval;
        }

        static long[] convolve(long[] x, long[] y) {
            int m = x.length;
            long[] z = new long[m];
            for (int i = 0; i < m; i++)
                for (int j = 0; j < m; j++)
                    z[(i + j) % m] = (z[(i + j) % m] + x[i] * y[j]) % MOD;
            return z;
        }

        public static void main(String[] args) throws IOException {
            int n = next(), layers = next(), m = next();
            long[] first = new long[m], middle = new long[m], last = new long[m];
            int[] b = new int[n];
            for (int i = 0; i < n; i++) {
                first[next()]++;
            }
            for (int i = 0; i < n; i++) {
                b[i] = next();
                middle[b[i] % m]++;
            }
            for (int i = 0; i < n; i++) {
                last[(b[i] + next()) % m]++;
            }
            for (int e = layers - 2; e > 0; e /= 2) {
                if (e % 2 == 1) first = convolve(first, middle);
                middle = convolve(middle, middle);
            }
            System.out.println(convolve(first, last)[0]);
        }
    }

- name: one-layer-too-many
  language: typescript
  verdict: WA
  fault: logic
  cause: The middle step is applied L - 1 times, though the last layer is already counted with the exit.
  lines: [27]
  source: |
    import { readFileSync } from "fs";

    const MOD = BigInt(1e9 + 7);
    const [[N, L, M], a, b, c] = readFileSync(0, "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split(" ").map(Number));

    function histogram(toll: (i: number) => number): bigint[] {
      const count = new Array<number>(M).fill(0);
      for (let i = 0; i < N; i++) count[toll(i) % M]++;
      return count.map((x) => BigInt(x));
    }

    function merge(x: bigint[], y: bigint[]): bigint[] {
      const z = new Array<bigint>(M).fill(0n);
      for (let i = 0; i < M; i++) {
        for (let j = 0; j < M; j++) {
          z[(i + j) % M] += x[i] * y[j];
        }
      }
      return z.map((v) => v % MOD);
    }

    let routes = histogram((i) => a[i]);
    let layer = histogram((i) => b[i]);
    for (let left = L - 1; left > 0; left >>= 1) {
      if (left & 1) routes = merge(routes, layer);
      layer = merge(layer, layer);
    }
    routes = merge(routes, histogram((i) => b[i] + c[i]));
    console.log(routes[0].toString());
