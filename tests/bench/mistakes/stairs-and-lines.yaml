# Written from the statement alone, and model-labelled.

- name: column-by-column
  language: cpp
  verdict: TLE
  fault: slow
  cause: Every choice of edges is tried again for every column, instead of raising a transition matrix to a power.
  lines: [5, 6, 7, 8, 18, 19, 20, 21, 22, 23, 24, 25, 26]
  grows: { w: 1 }
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    const int MOD = 1000000007;

    bool valid(int l, int r, int inner, int h) {
        int lines = 1 | (inner << 1) | (1 << h);
        return (l & r & lines & (lines >> 1)) == 0;
    }

    int main() {
        vector<int> dp(1, 1);
        for (int h = 1; h <= 7; h++) {
            int w;
            cin >> w;
            int S = 1 << h;
            vector<int> cur(S, 0);
            for (int s = 0; s < S / 2; s++) cur[s + S / 2] = dp[s];
            for (int col = 0; col < w; col++) {
                vector<int> nxt(S, 0);
                for (int l = 0; l < S; l++)
                    for (int r = 0; r < S; r++)
                        for (int inner = 0; inner < S / 2; inner++)
                            if (valid(l, r, inner, h))
                                nxt[r] = (nxt[r] + cur[l]) % MOD;
                cur = nxt;
            }
            dp = cur;
        }
        cout << dp[127] << endl;
    }

- name: left-outline-blank
  language: typescript
  verdict: WA
  fault: logic
  cause: The new edge at the left of each step is taken as blank, though it is part of the inked outline.
  lines: [38]
  source: |
    import { readFileSync } from "fs";

    const MOD = 1000000007;
    const widths = readFileSync(0, "utf8").trim().split(" ").map(Number);

    function product(a: number[][], b: number[][]): number[][] {
      return a.map((row) => {
        const out = new Array<number>(b.length).fill(0);
        for (let j = 0; j < b.length; j++) {
          let high = 0;
          let low = 0;
          for (let k = 0; k < b.length; k++) {
            high += (row[k] >> 15) * b[k][j];
            low += (row[k] & 32767) * b[k][j];
          }
          out[j] = ((high % MOD) * 32768 + low) % MOD;
        }
        return out;
      });
    }

    function columnWays(left: number, right: number, height: number): number {
      let open = 0;
      let closed = 1;
      for (let i = 0; i < height; i++) {
        const any = open + closed;
        closed = (left & right & (1 << i)) !== 0 ? open : any;
        open = any;
      }
      return closed;
    }

    let dp: number[][] = [[1]];
    for (let h = 1; h <= 7; h++) {
      const size = 1 << h;
      const start = new Array<number>(size).fill(0);
      for (let mask = 0; mask < size / 2; mask++) {
        start[mask] = dp[0][mask];
      }
      dp = [start];
      let step = start.map((_, l) => start.map((_, r) => columnWays(l, r, h)));
      for (let w = widths[h - 1]; w > 0; w >>= 1) {
        if (w & 1) dp = product(dp, step);
        step = product(step, step);
      }
    }
    console.log(dp[0][127]);
