# Written from the statement alone, and model-labelled.

- name: negative-offset
  language: cpp
  verdict: WA
  fault: out-of-bounds
  cause: For negative k the position in the cycle is a negative remainder, which is used as an index.
  lines: [21]
  source: |
    #include <iostream>
    #include <vector>
    using namespace std;

    int main() {
        int n;
        long long k;
        cin >> n >> k;
        vector<int> p(n + 1), ans(n + 1);
        vector<bool> seen(n + 1, false);
        for (int i = 1; i <= n; i++) cin >> p[i];
        for (int i = 1; i <= n; i++) {
            if (seen[i]) continue;
            vector<int> cycle;
            for (int v = i; !seen[v]; v = p[v]) {
                seen[v] = true;
                cycle.push_back(v);
            }
            int len = cycle.size();
            for (int j = 0; j < len; j++) {
                ans[cycle[j]] = cycle[(j + k) % len];
            }
        }
        for (int i = 1; i <= n; i++) cout << ans[i] << " ";
        cout << endl;
    }

- name: one-based-spots
  language: python3
  verdict: WA
  fault: out-of-bounds
  cause: The spots are numbered from 1 but used as indices into lists of length n.
  lines: [12]
  source: |
    import sys
    import threading


    def main():
        n, k = map(int, input().split())
        p = list(map(int, input().split()))
        visited = [False] * n
        where = [0] * n

        def dfs(v, cycle):
            if visited[v]:
                return
            visited[v] = True
            cycle.append(v)
            dfs(p[v], cycle)

        for start in range(n):
            cycle = []
            dfs(start, cycle)
            for i, v in enumerate(cycle):
                where[v] = cycle[(i + k) % len(cycle)]
        print(*where)


    sys.setrecursionlimit(300000)
    threading.stack_size(64 * 1024 * 1024)
    threading.Thread(target=main).start()

- name: walks-each-cycle-again
  language: java
  verdict: TLE
  fault: slow
  cause: The whole cycle is walked again for every dancer.
  lines: [5, 6, 7, 8, 9, 10, 11, 22, 23, 24, 25, 26, 27, 28, 29]
  grows: { n: 2 }
  source: |
    import java.io.*;
    import java.util.*;

    public class Main {
        static int cycleLength(int[] p, int start) {
            int length = 1;
            for (int v = p[start]; v != start; v = p[v]) {
                length++;
            }
            return length;
        }

        public static void main(String[] args) throws IOException {
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
            StringTokenizer st = new StringTokenizer(in.readLine());
            int n = Integer.parseInt(st.nextToken());
            long k = Long.parseLong(st.nextToken());
            int[] p = new int[n + 1];
            st = new StringTokenizer(in.readLine());
            for (int i = 1; i <= n; i++) p[i] = Integer.parseInt(st.nextToken());
            StringBuilder sb = new StringBuilder();
            for (int i = 1; i <= n; i++) {
                int steps = Math.floorMod(k, cycleLength(p, i));
                int spot = i;
                for (int j = 0; j < steps; j++) {
                    spot = p[spot];
                }
                sb.append(spot).append(' ');
            }
            System.out.println(sb.toString().trim());
        }
    }

- name: k-as-number
  language: typescript
  verdict: WA
  fault: precision
  cause: k is read as a number, which rounds it above 2^53.
  lines: [4]
  source: |
    import * as fs from "fs";

    const lines: string[] = fs.readFileSync(0, "utf8").split("\n");
    const [n, k] = lines[0].split(" ").map(Number);
    const p: number[] = lines[1].split(" ").map((s) => Number(s) - 1);

    const answer: number[] = new Array(n).fill(0);
    for (let i = 0; i < n; i++) {
      if (answer[i] !== 0) continue;
      const cycle: number[] = [i];
      for (let v = p[i]; v !== i; v = p[v]) {
        cycle.push(v);
      }
      const len = cycle.length;
      const shift = ((k % len) + len) % len;
      cycle.forEach((dancer, j) => {
        answer[dancer] = cycle[(j + shift) % len] + 1;
      });
    }
    console.log(answer.join(" "));
