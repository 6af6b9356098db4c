# Written from the statement alone, and model-labelled.

- name: unsigned-products
  language: cpp
  verdict: WA
  fault: overflow
  cause: Products of residues of up to 10^18 wrap around in unsigned long long.
  lines: [11, 12]
  source: |
    #include <bits/stdc++.h>
    #define ull unsigned long long
    using namespace std;

    void solve() {
        ull a, b, m;
        cin >> a >> b >> m;
        ull ans = 1 % m;
        a %= m;
        for (; b; b >>= 1) {
            if (b & 1) ans = ans * a % m;
            a = a * a % m;
        }
        cout << ans << endl;
    }

    int main() {
        int t;
        cin >> t;
        while (t--) solve();
    }

- name: one-modulo-one
  language: cpp
  verdict: WA
  fault: logic
  cause: The result starts at 1 and is never reduced when b = 0, so m = 1 gives 1.
  lines: [13]
  harmless: [6, 7]
  source: |
    #include <cstdio>
    typedef long long ll;
    typedef unsigned long long ull;

    ll mulmod(ll a, ll b, ll m) {
        ull q = (long double)a * b / m;
        ll r = (ull)a * b - q * m;
        r %= m;
        return r < 0 ? r + m : r;
    }

    ll powmod(ll a, ll b, ll m) {
        ll res = 1;
        a %= m;
        while (b) {
            if (b & 1) res = mulmod(res, a, m);
            a = mulmod(a, a, m);
            b >>= 1;
        }
        return res;
    }

    int main() {
        int t;
        scanf("%d", &t);
        while (t--) {
            ll a, b, m;
            scanf("%lld%lld%lld", &a, &b, &m);
            printf("%lld\n", powmod(a, b, m));
        }
    }

- name: halves-through-float
  language: python3
  verdict: WA
  fault: precision
  cause: int(b / 2) goes through a float, which drops the low bits of an exponent above 2^53.
  lines: [7]
  source: |
    def fast_power(a, b, m):
        result = 1
        while b > 0:
            if b % 2 == 1:
                result = result * a % m
            a = a * a % m
            b = int(b / 2)
        return result % m


    t = int(input())
    for _ in range(t):
        a, b, m = [int(x) for x in input().split()]
        print(fast_power(a, b, m))

- name: long-products
  language: java
  verdict: WA
  fault: overflow
  cause: Products of residues of up to 10^18 overflow a long.
  lines: [5]
  source: |
    import java.util.Scanner;

    public class Main {
        private static long mul(long x, long y, long m) {
            return (x * y) % m;
        }

        private static long modPow(long a, long b, long m) {
            long res = 1 % m;
            a %= m;
            while (b > 0) {
                if ((b & 1) == 1) {
                    res = mul(res, a, m);
                }
                a = mul(a, a, m);
                b >>= 1;
            }
            return res;
        }

        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int t = sc.nextInt();
            while (t-- > 0) {
                long a = sc.nextLong();
                long b = sc.nextLong();
                long m = sc.nextLong();
                System.out.println(modPow(a, b, m));
            }
        }
    }

- name: prints-bigint-suffix
  language: javascript
  verdict: WA
  fault: format
  cause: console.log prints a BigInt with the suffix n.
  lines: [18]
  source: |
    const readline = require("readline");
    const rl = readline.createInterface({ input: process.stdin });

    function modPow(a, b, m) {
      if (b === 0n) return 1n % m;
      const half = modPow(a, b / 2n, m);
      if (b % 2n === 0n) return (half * half) % m;
      return (half * half * a) % m;
    }

    let first = true;
    rl.on("line", (line) => {
      if (first) {
        first = false;
        return;
      }
      const [a, b, m] = line.trim().split(" ").map(BigInt);
      console.log(modPow(a, b, m));
    });

- name: bigint-too-big
  language: typescript
  verdict: RTE
  fault: exception
  cause: The whole power a ** b is asked for, which throws a RangeError because the BigInt would be too large.
  lines: [12]
  source: |
    import * as fs from "fs";

    const tokens: string[] = fs.readFileSync(0, "utf8").split(/\s+/);
    let index = 0;
    const next = (): bigint => BigInt(tokens[index++]);

    const t = Number(next());
    for (let i = 0; i < t; i++) {
      const a = next();
      const b = next();
      const m = next();
      const remainder = (a ** b) % m;
      console.log(remainder.toString());
    }
