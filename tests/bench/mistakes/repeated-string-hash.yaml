# Written from the statement alone, and model-labelled.

- name: empty-file
  language: python3
  verdict: WA
  fault: logic
  cause: The recursion stops at one copy for any k up to 1, so an empty file gets the hash of the word.
  lines: [2, 3]
  source: |
    def repeat(h, shift, k, m):
        if k <= 1:
            return h
        result = repeat((h * shift + h) % m, shift * shift % m, k // 2, m)
        if k % 2 == 1:
            result = (result * shift + h) % m
        return result


    for _ in range(int(input())):
        s, k, b, m = input().split()
        k, b, m = int(k), int(b), int(m)
        h = 0
        for ch in s:
            h = (h * b + ord(ch)) % m
        print(repeat(h, pow(b, len(s), m), k, m))

- name: int-hash-step
  language: java
  verdict: WA
  fault: overflow
  cause: The hash of the word is built in an int, where h * b overflows.
  lines: [15]
  source: |
    import java.util.Scanner;

    public class Main {
        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int q = sc.nextInt();
            while (q-- > 0) {
                String s = sc.next();
                long k = sc.nextLong();
                int b = sc.nextInt();
                int m = sc.nextInt();
                int h = 0;
                long shift = 1;
                for (char ch : s.toCharArray()) {
                    h = (h * b + ch) % m;
                    shift = shift * b % m;
                }
                long block = h, answer = 0;
                while (k > 0) {
                    if (k % 2 == 1) answer = (answer * shift + block) % m;
                    block = (block * shift + block) % m;
                    shift = shift * shift % m;
                    k /= 2;
                }
                System.out.println(answer);
            }
        }
    }

- name: hashes-every-letter
  language: javascript
  verdict: TLE
  fault: slow
  cause: All k copies of the word are hashed letter by letter.
  lines: [3, 4, 5, 6, 7, 8, 14, 15, 16]
  grows: { q: 1, k: 1, s: 1 }
  source: |
    const lines = require("fs").readFileSync(0, "utf8").trim().split("\n");

    function extend(h, word, b, m) {
      for (let i = 0; i < word.length; i++) {
        h = (h * b + BigInt(word.charCodeAt(i))) % m;
      }
      return h;
    }

    for (const line of lines.slice(1)) {
      const [s, ...rest] = line.split(" ");
      const [k, b, m] = rest.map(BigInt);
      let h = 0n;
      for (let copy = 0n; copy < k; copy++) {
        h = extend(h, s, b, m);
      }
      console.log(h.toString());
    }

- name: geometric-sum-base-one
  language: typescript
  verdict: RTE
  fault: division-by-zero
  cause: The geometric sum is divided by r - 1, which is 0 when b^|s| leaves the remainder 1.
  lines: [6, 7]
  source: |
    import * as fs from "fs";

    function modPow(x: bigint, e: bigint, mod: bigint): bigint {
      let res = 1n;
      while (e > 0n) {
        if (e & 1n) res = (res * x) % mod;
        x = (x * x) % mod;
        e >>= 1n;
      }
      return res;
    }

    function fileHash(s: string, k: bigint, b: bigint, m: bigint): bigint {
      if (k === 0n) return 0n;
      let h = 0n;
      let r = 1n;
      for (const ch of s) {
        h = (h * b + BigInt(ch.charCodeAt(0))) % m;
        r = (r * b) % m;
      }
      if (r === 0n) return h;
      const sum = (modPow(r, k, m * (r - 1n)) - 1n) / (r - 1n);
      return (((h * sum) % m) + m) % m;
    }

    const lines = fs.readFileSync(0, "utf8").trim().split("\n").slice(1);
    for (const line of lines) {
      const [s, k, b, m] = line.split(" ");
      console.log(fileHash(s, BigInt(k), BigInt(b), BigInt(m)).toString());
    }
