# Written from the statement alone, and model-labelled.

- name: reduces-after-the-sum
  language: cpp
  verdict: WA
  fault: overflow
  cause: Up to 100 products of about 10^18 are added in a long long before the sum is reduced.
  lines: [13]
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    #define rep(i, n) for (int i = 0; i < (n); i++)
    #define MOD 1000000007

    int n, m, k;
    long long adj[105][105], res[105][105], tmp[105][105];

    void multiply(long long a[105][105], long long b[105][105]) {
        rep(i, n) rep(j, n) {
            long long sum = 0;
            rep(k, n) {
                sum += a[i][k] * b[k][j];
            }
            tmp[i][j] = sum % MOD;
        }
        rep(i, n) rep(j, n) a[i][j] = tmp[i][j];
    }

    int main() {
        cin >> n >> m >> k;
        rep(i, m) {
            int a, b;
            cin >> a >> b;
            adj[a - 1][b - 1]++;
        }
        rep(i, n) res[i][i] = 1;
        while (k) {
            if (k & 1) multiply(res, adj);
            multiply(adj, adj);
            k >>= 1;
        }
        cout << res[0][n - 1] << "\n";
    }

- name: parallel-streets-merged
  language: java
  verdict: WA
  fault: logic
  cause: Streets are kept in a set, so several streets between the same squares count as one.
  lines: [37]
  harmless: [16]
  source: |
    import java.util.*;

    public class Main {
        static final long MOD = 1_000_000_007L;

        static class Street {
            int from, to;

            Street(int from, int to) {
                this.from = from;
                this.to = to;
            }

            @Override
            public int hashCode() {
                return from * 1000000007 + to;
            }

            @Override
            public boolean equals(Object o) {
                return ((Street) o).from == from && ((Street) o).to == to;
            }
        }

        static long[][] times(long[][] a, long[][] b) {
            long[][] c = new long[a.length][b.length];
            for (int i = 0; i < a.length; i++)
                for (int k = 0; k < b.length; k++)
                    for (int j = 0; j < b.length; j++)
                        c[i][j] = (c[i][j] + a[i][k] * b[k][j]) % MOD;
            return c;
        }

        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int n = sc.nextInt(), m = sc.nextInt(), k = sc.nextInt();
            Set<Street> streets = new HashSet<>();
            for (int i = 0; i < m; i++) streets.add(new Street(sc.nextInt() - 1, sc.nextInt() - 1));
            long[][] g = new long[n][n];
            for (Street s : streets) g[s.from][s.to]++;
            long[][] ways = new long[1][n];
            ways[0][0] = 1;
            for (; k > 0; k /= 2) {
                if (k % 2 == 1) ways = times(ways, g);
                g = times(g, g);
            }
            System.out.println(ways[0][n - 1]);
        }
    }

- name: squares-numbered-from-one
  language: javascript
  verdict: RTE
  fault: out-of-bounds
  cause: Squares numbered from 1 index a matrix with rows 0 to n - 1.
  lines: [25]
  source: |
    const tokens = require("fs").readFileSync(0, "utf8").trim().split(/\s+/).map(Number);
    const MOD = 1000000007n;
    let [n, m, k] = tokens;

    function zeros(rows) {
      return Array.from({ length: rows }, () => new Array(n).fill(0n));
    }

    function multiply(A, B) {
      const C = zeros(A.length);
      for (let i = 0; i < A.length; i++) {
        for (let j = 0; j < n; j++) {
          let sum = 0n;
          for (let x = 0; x < n; x++) sum += A[i][x] * B[x][j];
          C[i][j] = sum % MOD;
        }
      }
      return C;
    }

    let graph = zeros(n);
    for (let i = 0; i < m; i++) {
      const a = tokens[3 + 2 * i];
      const b = tokens[4 + 2 * i];
      graph[a][b] += 1n;
    }

    let ways = zeros(1);
    ways[0][0] = 1n;
    while (k > 0) {
      if (k & 1) ways = multiply(ways, graph);
      graph = multiply(graph, graph);
      k >>= 1;
    }
    console.log(String(ways[0][n - 1]));
