# Written from the statement alone, and model-labelled.

- name: fermat-random-bases
  language: cpp
  verdict: WA
  fault: logic
  cause: The Fermat test takes Carmichael numbers with large factors for primes.
  lines: [27]
  harmless: [9]
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    typedef unsigned long long u64;
    typedef unsigned __int128 u128;

    u64 seed = 20240917;

    u64 nextRand() {
        seed = seed * 6364136223846793005ULL + 1442695040888963407ULL;
        return seed >> 11;
    }

    u64 power(u64 a, u64 e, u64 n) {
        u64 r = 1;
        while (e) {
            if (e & 1) r = (u128)r * a % n;
            a = (u128)a * a % n;
            e >>= 1;
        }
        return r;
    }

    bool isPrime(u64 n) {
        if (n < 4) return n >= 2;
        for (int i = 0; i < 25; i++) {
            u64 a = 2 + nextRand() % (n - 3);
            if (power(a, n - 1, n) != 1) return false;
        }
        return true;
    }

    int main() {
        int q;
        cin >> q;
        while (q--) {
            string s;
            cin >> s;
            bool even = s != "2" && (s.back() - '0') % 2 == 0;
            puts(!even && isPrime(stoull(s)) ? "YES" : "NO");
        }
    }

- name: odd-trial-division
  language: cpp
  verdict: TLE
  fault: slow
  cause: Every odd divisor up to the square root of n is tried.
  lines: [8, 9, 10, 11]
  grows: { q: 1, n: 0.5 }
  source: |
    #include <iostream>
    #include <string>
    using namespace std;

    bool prime(unsigned long long n) {
        if (n < 2) return false;
        if (n % 2 == 0) return n == 2;
        for (unsigned long long d = 3; d <= n / d; d += 2) {
            if (n % d == 0)
                return false;
        }
        return true;
    }

    int main() {
        int q;
        cin >> q;
        while (q--) {
            string s;
            cin >> s;
            if (s != "18446744073709551616" && prime(stoull(s)))
                cout << "YES\n";
            else
                cout << "NO\n";
        }
    }

- name: zero-and-one
  language: python3
  verdict: RTE
  fault: division-by-zero
  cause: n = 0 is not ruled out, so a base is reduced modulo 0.
  lines: [13]
  source: |
    BASES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]


    def is_prime(n):
        if n == 1:
            return False
        d = n - 1
        s = 0
        while d % 2 == 0:
            d //= 2
            s += 1
        for a in BASES:
            if a % n == 0:
                continue
            x = pow(a, d, n)
            if x == 1:
                continue
            for _ in range(s):
                if x == n - 1:
                    break
                x = x * x % n
            else:
                return False
        return True


    for _ in range(int(input())):
        n = int(input())
        print("YES" if is_prime(n) else "NO")

- name: parse-long
  language: java
  verdict: RTE
  fault: exception
  cause: Long.parseLong throws NumberFormatException for numbers of 2^63 and more.
  lines: [11]
  source: |
    import java.io.BufferedReader;
    import java.io.IOException;
    import java.io.InputStreamReader;
    import java.math.BigInteger;

    public class Main {
        public static void main(String[] args) throws IOException {
            BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
            int q = Integer.parseInt(br.readLine().trim());
            for (int i = 0; i < q; i++) {
                long n = Long.parseLong(br.readLine().trim());
                if (BigInteger.valueOf(n).isProbablePrime(30)) {
                    System.out.println("YES");
                } else {
                    System.out.println("NO");
                }
            }
        }
    }

- name: one-is-prime
  language: java
  verdict: WA
  fault: logic
  cause: Every n up to 3 is called prime, including 0 and 1.
  lines: [14]
  harmless: [9]
  source: |
    import java.math.BigInteger;
    import java.util.Scanner;

    public class Main {
        static final BigInteger THREE = BigInteger.valueOf(3);
        static long state = 987654321L;

        static long random() {
            state = state * 2862933555777941757L + 3037000493L;
            return state >>> 8;
        }

        static boolean millerRabin(BigInteger n) {
            if (n.compareTo(THREE) <= 0) return true;
            if (!n.testBit(0)) return false;
            BigInteger last = n.subtract(BigInteger.ONE);
            int s = last.getLowestSetBit();
            for (int round = 0; round < 15; round++) {
                BigInteger a = BigInteger.valueOf(random()).mod(n.subtract(THREE)).add(BigInteger.TWO);
                BigInteger x = a.modPow(last.shiftRight(s), n);
                boolean passed = x.equals(BigInteger.ONE);
                for (int i = 0; i < s && !passed; i++) {
                    passed = x.equals(last);
                    x = x.multiply(x).mod(n);
                }
                if (!passed) return false;
            }
            return true;
        }

        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int q = sc.nextInt();
            while (q-- > 0) {
                System.out.println(millerRabin(sc.nextBigInteger()) ? "YES" : "NO");
            }
        }
    }

- name: half-of-the-witness-test
  language: javascript
  verdict: WA
  fault: logic
  cause: Miller-Rabin squares one time too few, so it calls some primes composite.
  lines: [31]
  harmless: [5]
  source: |
    const nums = require("fs").readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(BigInt);

    let seed = 12345;
    function rand() {
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
      return seed >>> 4;
    }

    function powMod(a, e, n) {
      let r = 1n;
      while (e > 0n) {
        if (e & 1n) r = (r * a) % n;
        a = (a * a) % n;
        e >>= 1n;
      }
      return r;
    }

    function isPrime(n) {
      if (n < 4n) return n > 1n;
      if (n % 2n === 0n) return false;
      let d = n - 1n;
      let s = 0;
      while (d % 2n === 0n) {
        d /= 2n;
        s++;
      }
      for (let round = 0; round < 16; round++) {
        let x = powMod(2n + (BigInt(rand()) % (n - 3n)), d, n);
        let ok = x === 1n || x === n - 1n;
        for (let r = 1; r < s - 1 && !ok; r++) {
          x = (x * x) % n;
          ok = x === n - 1n;
        }
        if (!ok) return false;
      }
      return true;
    }

    console.log(nums.map((n) => (isPrime(n) ? "YES" : "NO")).join("\n"));
