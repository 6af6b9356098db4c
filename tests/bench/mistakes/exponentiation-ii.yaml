# Written from the statement alone, and model-labelled.

- name: power-returns-nothing
  language: cpp
  verdict: RTE
  fault: missing-return
  cause: The function power computes its result and never returns it.
  lines: [4, 13]
  source: |
    #include <iostream>
    using namespace std;

    long long power(long long base, long long e, long long mod) {
        long long result = 1;
        base %= mod;
        while (e > 0) {
            if (e & 1)
                result = result * base % mod;
            base = base * base % mod;
            e >>= 1;
        }
    }

    int main() {
        ios::sync_with_stdio(false);
        cin.tie(0);
        const long long P = 1000000007;
        int n;
        cin >> n;
        for (int i = 0; i < n; i++) {
            long long a, b, c;
            cin >> a >> b >> c;
            long long e = power(b, c, P - 1);
            if (e == 0 && b != 0) e = P - 1;
            cout << power(a, e, P) << '\n';
        }
    }

- name: exponent-modulo-p
  language: python3
  verdict: WA
  fault: logic
  cause: The exponent is reduced modulo p instead of p - 1.
  lines: [14]
  source: |
    import sys

    input = sys.stdin.readline
    MOD = 10**9 + 7


    def main():
        out = []
        for _ in range(int(input())):
            a, b, c = map(int, input().split())
            if a == 0:
                out.append(1 if b == 0 and c > 0 else 0)
                continue
            exponent = pow(b, c, MOD)
            out.append(pow(a, exponent, MOD))
        print("\n".join(map(str, out)))


    main()

- name: halves-only-when-even
  language: java
  verdict: TLE
  fault: endless
  cause: An odd exponent is multiplied in but never decreased, so the loop never ends.
  lines: [7, 8, 9, 10, 11, 12, 13, 14]
  source: |
    import java.io.*;
    import java.util.*;

    public class Main {
        static long exp(long a, long b, long mod) {
            long res = 1;
            while (b > 0) {
                if (b % 2 == 1) {
                    res = res * a % mod;
                } else {
                    a = a * a % mod;
                    b /= 2;
                }
            }
            return res;
        }

        public static void main(String[] args) throws IOException {
            BufferedReader r = new BufferedReader(new InputStreamReader(System.in));
            PrintWriter pw = new PrintWriter(System.out);
            long p = 1000000007;
            int n = Integer.parseInt(r.readLine());
            for (int i = 0; i < n; i++) {
                StringTokenizer st = new StringTokenizer(r.readLine());
                long a = Long.parseLong(st.nextToken());
                long b = Long.parseLong(st.nextToken());
                long c = Long.parseLong(st.nextToken());
                long e = exp(b, c, p - 1);
                if (b > 0) e += p - 1;
                pw.println(exp(a, e, p));
            }
            pw.close();
        }
    }

- name: tower-from-the-bottom
  language: typescript
  verdict: WA
  fault: logic
  cause: The tower is worked out from the bottom, as (a^b)^c.
  lines: [24]
  harmless: [6, 7]
  source: |
    import { readFileSync } from "fs";

    const MOD = 1e9 + 7;

    function mul(a: number, b: number): number {
      const quotient = Math.floor((a * b) / MOD);
      const rest = (Math.imul(a, b) - Math.imul(quotient, MOD)) | 0;
      return rest < 0 ? rest + MOD : rest % MOD;
    }

    function power(a: number, e: number): number {
      let r = 1;
      for (; e > 0; e >>= 1) {
        if (e & 1) r = mul(r, a);
        a = mul(a, a);
      }
      return r;
    }

    const lines = readFileSync(0, "utf8").trim().split("\n");
    const results: number[] = [];
    for (let i = 1; i < lines.length; i++) {
      const [a, b, c] = lines[i].split(" ").map(Number);
      results.push(power(power(a, b), c));
    }
    console.log(results.join("\n"));
