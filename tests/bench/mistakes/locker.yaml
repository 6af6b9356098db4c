# Written from the statement alone, and model-labelled.

- name: n-read-as-int
  language: c
  verdict: WA
  fault: overflow
  cause: n goes up to 10^12 but is read into an int.
  lines: [20, 22]
  source: |
    #include <stdio.h>
    #define MOD 1000000007LL

    long long pow3(long long e)
    {
        long long r = 1, b = 3;
        while (e > 0) {
            if (e & 1) r = r * b % MOD;
            b = b * b % MOD;
            e >>= 1;
        }
        return r;
    }

    int main()
    {
        int t;
        scanf("%d", &t);
        while (t--) {
            int n;
            long long ans;
            scanf("%d", &n);
            if (n == 1) ans = 1;
            else if (n % 3 == 0) ans = pow3(n / 3);
            else if (n % 3 == 1) ans = pow3(n / 3 - 1) * 4 % MOD;
            else ans = pow3(n / 3) * 2 % MOD;
            printf("%lld\n", ans);
        }
        return 0;
    }

- name: single-symbol
  language: python3
  verdict: WA
  fault: logic
  cause: n = 1 falls into the case that trades a 3 for a 4, which gives 4 times the inverse of 3.
  lines: [8, 10]
  source: |
    import sys

    MOD = 1000000007


    def best(n):
        threes, rest = divmod(n, 3)
        if rest == 0:
            return pow(3, threes, MOD)
        elif rest == 1:
            return pow(3, threes - 1, MOD) * 4 % MOD
        else:
            return pow(3, threes, MOD) * 2 % MOD


    data = sys.stdin.read().split()
    for s in data[1:]:
        print(best(int(s)))

- name: takes-off-threes
  language: java
  verdict: TLE
  fault: slow
  cause: Threes are taken off n one at a time.
  lines: [8, 9, 10, 11]
  grows: { t: 1, n: 1 }
  source: |
    import java.util.Scanner;

    public class Main {
        public static final long MOD = 1000000007;

        public static long maxProduct(long n) {
            long product = 1;
            while (n > 4) {
                product = (product * 3) % MOD;
                n -= 3;
            }
            return (product * n) % MOD;
        }

        public static void main(String[] args) {
            Scanner scan = new Scanner(System.in);
            int t = scan.nextInt();
            for (int i = 0; i < t; i++) {
                System.out.println(maxProduct(scan.nextLong()));
            }
        }
    }

- name: mixes-bigint-and-number
  language: javascript
  verdict: RTE
  fault: exception
  cause: A BigInt is multiplied by the Number 2, which throws a TypeError.
  lines: [19]
  source: |
    const data = require("fs").readFileSync(0, "utf8").split(/\s+/);
    const MOD = 1000000007n;

    function pow3(e) {
      let r = 1n;
      let b = 3n;
      for (; e > 0; e = Math.floor(e / 2)) {
        if (e % 2) r = (r * b) % MOD;
        b = (b * b) % MOD;
      }
      return r;
    }

    function solve(n) {
      if (n <= 4) return n;
      const threes = Math.floor(n / 3);
      if (n % 3 === 0) return pow3(threes);
      if (n % 3 === 1) return (pow3(threes - 1) * 4n) % MOD;
      return (pow3(threes) * 2) % MOD;
    }

    let output = "";
    for (let i = 1; i <= Number(data[0]); i++) {
      output += solve(Number(data[i])) + "\n";
    }
    process.stdout.write(output);
