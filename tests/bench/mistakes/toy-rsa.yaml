# Written from the statement alone, and model-labelled.

- name: quotient-through-float
  language: python3
  verdict: WA
  fault: precision
  cause: Euclid's algorithm takes its quotient from a float division, which is inexact for large numbers.
  lines: [8]
  source: |
    import math


    def egcd(a, b):
        if b == 0:
            return 1, 0
        x, y = egcd(b, a % b)
        quotient = math.floor(a / b)
        return y, x - quotient * y


    t = int(input())
    for _ in range(t):
        p, q, e, c = map(int, input().split())
        phi = (p - 1) * (q - 1)
        d = egcd(e, phi)[0] % phi
        print(d, pow(c, d, p * q))

- name: modulus-in-a-long
  language: java
  verdict: RTE
  fault: overflow
  cause: pq and (p - 1)(q - 1) can exceed 2^63 and overflow a long.
  lines: [14, 15]
  source: |
    import java.math.BigInteger;
    import java.util.Scanner;

    public class Main {
        public static void main(String[] args) {
            Scanner in = new Scanner(System.in);
            int t = in.nextInt();
            StringBuilder out = new StringBuilder();
            while (t-- > 0) {
                long p = in.nextLong();
                long q = in.nextLong();
                BigInteger e = new BigInteger(in.next());
                BigInteger c = new BigInteger(in.next());
                long n = p * q;
                long phi = (p - 1) * (q - 1);
                BigInteger d = e.modInverse(BigInteger.valueOf(phi));
                BigInteger m = c.modPow(d, BigInteger.valueOf(n));
                out.append(d).append(" ").append(m).append("\n");
            }
            System.out.print(out);
        }
    }

- name: negative-key
  language: javascript
  verdict: WA
  fault: logic
  cause: The key from the extended Euclidean algorithm is not brought into range when it is negative.
  lines: [22]
  source: |
    const rows = require("fs").readFileSync(0, "utf8").trim().split("\n");

    function egcd(a, b) {
      if (b === 0n) return [1n, 0n];
      const [x, y] = egcd(b, a % b);
      return [y, x - (a / b) * y];
    }

    function modpow(base, exp, mod) {
      let result = 1n;
      while (exp > 0n) {
        if (exp % 2n === 1n) result = (result * base) % mod;
        base = (base * base) % mod;
        exp /= 2n;
      }
      return result;
    }

    for (let i = 1; i <= +rows[0]; i++) {
      const [p, q, e, c] = rows[i].split(" ").map(BigInt);
      const phi = (p - 1n) * (q - 1n);
      const d = egcd(e, phi)[0] % phi;
      console.log(`${d} ${modpow(c, d, p * q)}`);
    }

- name: searches-for-the-key
  language: typescript
  verdict: TLE
  fault: slow
  cause: The private key is found by trying every d from 1 on.
  lines: [5, 6, 7]
  grows: { t: 1, p: 1, q: 1 }
  source: |
    import { readFileSync } from "fs";

    function findKey(e: bigint, phi: bigint): bigint {
      let d = 1n;
      while ((e * d) % phi !== 1n) {
        d++;
      }
      return d;
    }

    function decrypt(c: bigint, d: bigint, n: bigint): bigint {
      if (d === 0n) return 1n;
      const rest = decrypt((c * c) % n, d / 2n, n);
      return d % 2n === 1n ? (rest * c) % n : rest;
    }

    const rows = readFileSync(0, "utf8").trim().split("\n").slice(1);
    rows.forEach((row) => {
      const [p, q, e, c] = row.split(" ").map((s) => BigInt(s));
      const d = findKey(e, (p - 1n) * (q - 1n));
      console.log(d + " " + decrypt(c, d, p * q));
    });
