# Written from the statement alone, and model-labelled.

- name: divides-when-not-coprime
  language: cpp
  verdict: WA
  fault: logic
  cause: When gcd(b, m) is above 1 and divides a, one of several solutions is printed instead of -1.
  lines: [31]
  harmless: [6, 7]
  source: |
    #include <iostream>
    using namespace std;
    typedef long long LL;

    LL mul(LL a, LL b, LL m) {
        unsigned long long k = (long double)a / m * b;
        LL r = (unsigned long long)a * b - k * m;
        return (r % m + m) % m;
    }

    LL exgcd(LL a, LL b, LL &x, LL &y) {
        if (b == 0) {
            x = 1;
            y = 0;
            return a;
        }
        LL g = exgcd(b, a % b, y, x);
        y -= a / b * x;
        return g;
    }

    int main() {
        int t;
        cin >> t;
        while (t--) {
            LL a, b, m, x, y;
            cin >> a >> b >> m;
            a = (a % m + m) % m;
            b = (b % m + m) % m;
            LL g = exgcd(b, m, x, y);
            if (a % g != 0) {
                cout << -1 << "\n";
                continue;
            }
            x = (x % m + m) % m;
            cout << mul(a / g, x, m) << "\n";
        }
    }

- name: inverse-may-not-exist
  language: python3
  verdict: RTE
  fault: exception
  cause: pow(b, -1, m) raises ValueError when b and m share a factor, and only b = 0 modulo m is checked for.
  lines: [6]
  source: |
    def divide(a, b, m):
        if m == 1:
            return 0
        if b % m == 0:
            return -1
        inverse = pow(b, -1, m)
        return a * inverse % m


    t = int(input())
    for _ in range(t):
        a, b, m = map(int, input().split())
        print(divide(a, b, m))

- name: stream-tokenizer
  language: java
  verdict: WA
  fault: precision
  cause: StreamTokenizer reads numbers as doubles, which cannot hold 18 digits.
  lines: [8, 9]
  source: |
    import java.io.*;
    import java.math.BigInteger;

    public class Main {
        static StreamTokenizer st = new StreamTokenizer(new BufferedInputStream(System.in));

        static long nextLong() throws IOException {
            st.nextToken();
            return (long) st.nval;
        }

        public static void main(String[] args) throws IOException {
            PrintWriter pw = new PrintWriter(System.out);
            long t = nextLong();
            for (int i = 0; i < t; i++) {
                BigInteger a = BigInteger.valueOf(nextLong());
                BigInteger b = BigInteger.valueOf(nextLong());
                BigInteger m = BigInteger.valueOf(nextLong());
                if (b.gcd(m).equals(BigInteger.ONE)) {
                    pw.println(a.multiply(b.modInverse(m)).mod(m));
                } else {
                    pw.println(-1);
                }
            }
            pw.flush();
        }
    }

- name: euclid-from-zero
  language: java
  verdict: RTE
  fault: division-by-zero
  cause: Euclid's loop divides before it tests, so it divides by zero when m divides b.
  lines: [17]
  harmless: [8, 9]
  source: |
    import java.util.Scanner;

    public class Main {
        static long mulMod(long a, long b, long m) {
            long res = 0;
            for (int shift = 40; shift >= 0; shift -= 20) {
                long part = (b >> shift) & 0xFFFFF;
                long q = (long) (((double) res * 1048576 + (double) a * part) / m);
                res = Math.floorMod(res * 1048576 + a * part - q * m, m);
            }
            return res;
        }

        static long inverse(long b, long m) {
            long r0 = m, r1 = b, t0 = 0, t1 = 1;
            do {
                long q = r0 / r1;
                long r2 = r0 - q * r1;
                long t2 = t0 - q * t1;
                r0 = r1;
                r1 = r2;
                t0 = t1;
                t1 = t2;
            } while (r1 != 0);
            return r0 == 1 ? Math.floorMod(t0, m) : -1;
        }

        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int t = sc.nextInt();
            while (t-- > 0) {
                long a = sc.nextLong(), b = sc.nextLong(), m = sc.nextLong();
                long inv = inverse(Math.floorMod(b, m), m);
                System.out.println(inv < 0 ? -1 : mulMod(Math.floorMod(a, m), inv, m));
            }
        }
    }

- name: tries-every-x
  language: typescript
  verdict: TLE
  fault: slow
  cause: Every x below m is tried.
  lines: [5, 6, 7, 8, 9, 10]
  grows: { t: 1, m: 1 }
  source: |
    import * as fs from "fs";

    function quotient(a: bigint, b: bigint, m: bigint): bigint {
      let found = -1n;
      for (let x = 0n; x < m; x++) {
        if ((b * x - a) % m === 0n) {
          if (found >= 0n) return -1n;
          found = x;
        }
      }
      return found;
    }

    const words = fs.readFileSync(0, "utf8").trim().split(/\s+/);
    const t = parseInt(words[0], 10);
    for (let i = 0; i < t; i++) {
      const a = BigInt(words[3 * i + 1]);
      const b = BigInt(words[3 * i + 2]);
      const m = BigInt(words[3 * i + 3]);
      console.log(`${quotient(a, b, m)}`);
    }
