# Written from the statement alone, and model-labelled.

- name: infinity-plus-fare
  language: cpp
  verdict: WA
  fault: overflow
  cause: LLONG_MAX stands for no route and is added to other entries without a check.
  lines: [13]
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    typedef long long ll;
    typedef vector<vector<ll>> vvl;
    const ll INF = LLONG_MAX;
    int n;

    vvl combine(vvl a, vvl b) {
        vvl c(n, vector<ll>(n, INF));
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                for (int k = 0; k < n; k++)
                    c[i][j] = min(c[i][j], a[i][k] + b[k][j]);
        return c;
    }

    vvl power(vvl g, int k) {
        if (k == 1) return g;
        vvl h = power(g, k / 2);
        h = combine(h, h);
        return k % 2 ? combine(h, g) : h;
    }

    int main() {
        int m, k;
        cin >> n >> m >> k;
        vvl g(n, vector<ll>(n, INF));
        while (m--) {
            ll a, b, c;
            cin >> a >> b >> c;
            g[a - 1][b - 1] = min(g[a - 1][b - 1], c);
        }
        ll best = power(g, k)[0][n - 1];
        cout << (best == INF ? -1 : best) << endl;
    }

- name: relaxes-k-rounds
  language: python3
  verdict: TLE
  fault: slow
  cause: All routes are relaxed once for each of the k flights.
  lines: [8, 9, 10, 11, 12, 13]
  grows: { k: 1, m: 1 }
  source: |
    INF = float("inf")

    n, m, k = map(int, input().split())
    routes = [tuple(map(int, input().split())) for _ in range(m)]

    cost = [INF] * (n + 1)
    cost[1] = 0
    for flight in range(k):
        new_cost = [INF] * (n + 1)
        for a, b, c in routes:
            if cost[a] + c < new_cost[b]:
                new_cost[b] = cost[a] + c
        cost = new_cost

    if cost[n] == INF:
        print(-1)
    else:
        print(cost[n])

- name: last-fare-wins
  language: java
  verdict: WA
  fault: logic
  cause: Of several routes between the same airports, the last is kept instead of the cheapest.
  lines: [29]
  source: |
    import java.util.*;

    public class Main {
        static final long INF = 2_000_000_000_000_000_000L;

        static long[][] join(long[][] x, long[][] y) {
            int n = x.length;
            long[][] z = new long[n][n];
            for (int i = 0; i < n; i++) {
                Arrays.fill(z[i], INF);
                for (int via = 0; via < n; via++) {
                    for (int j = 0; j < n; j++) {
                        z[i][j] = Math.min(z[i][j], x[i][via] + y[via][j]);
                    }
                }
            }
            return z;
        }

        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int n = sc.nextInt(), m = sc.nextInt(), k = sc.nextInt();
            long[][] fare = new long[n][n];
            for (long[] row : fare) Arrays.fill(row, INF);
            for (int i = 0; i < m; i++) {
                int a = sc.nextInt() - 1;
                int b = sc.nextInt() - 1;
                long c = sc.nextLong();
                fare[a][b] = c;
            }
            long[][] best = fare;
            for (k--; k > 0; k >>= 1) {
                if ((k & 1) == 1) best = join(best, fare);
                fare = join(fare, fare);
            }
            System.out.println(best[0][n - 1] >= INF ? -1 : best[0][n - 1]);
        }
    }

- name: fares-in-doubles
  language: typescript
  verdict: WA
  fault: precision
  cause: Total fares of up to 10^18 are added as numbers and rounded above 2^53.
  lines: [17]
  source: |
    import { readFileSync } from "fs";

    type Matrix = number[][];

    const data = readFileSync(0, "utf8").trim().split(/\s+/).map(Number);
    const [n, m, k] = data;

    function empty(): Matrix {
      return Array.from({ length: n }, () => new Array<number>(n).fill(Infinity));
    }

    function minPlus(a: Matrix, b: Matrix): Matrix {
      const c = empty();
      for (let i = 0; i < n; i++) {
        for (let v = 0; v < n; v++) {
          for (let j = 0; j < n; j++) {
            const cost = a[i][v] + b[v][j];
            if (cost < c[i][j]) c[i][j] = cost;
          }
        }
      }
      return c;
    }

    let step = empty();
    for (let i = 1; i <= m; i++) {
      const [a, b, c] = data.slice(3 * i, 3 * i + 3);
      step[a - 1][b - 1] = Math.min(step[a - 1][b - 1], c);
    }

    let total = step;
    for (let e = k - 1; e > 0; e >>= 1) {
      if (e & 1) total = minPlus(total, step);
      step = minPlus(step, step);
    }
    const best = total[0][n - 1];
    console.log(best === Infinity ? "-1" : BigInt(best).toString());
