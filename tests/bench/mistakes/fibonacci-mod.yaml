# Written from the statement alone, and model-labelled.

- name: int-exponent-parameter
  language: cpp
  verdict: WA
  fault: overflow
  cause: The 64-bit n is cut to 32 bits when it is passed to the int parameter of matPow.
  lines: [19, 33]
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    typedef long long ll;
    const ll MOD = 1000000007;

    struct Mat {
        ll v[2][2];
    };

    Mat mul(Mat a, Mat b) {
        Mat c = {};
        for (int i = 0; i < 2; i++)
            for (int j = 0; j < 2; j++)
                for (int k = 0; k < 2; k++)
                    c.v[i][j] = (c.v[i][j] + a.v[i][k] * b.v[k][j]) % MOD;
        return c;
    }

    Mat matPow(Mat a, int e) {
        Mat r = {{{1, 0}, {0, 1}}};
        while (e > 0) {
            if (e & 1) r = mul(r, a);
            a = mul(a, a);
            e >>= 1;
        }
        return r;
    }

    int main() {
        ll n;
        cin >> n;
        Mat f = {{{1, 1}, {1, 0}}};
        Mat res = matPow(f, n);
        cout << res.v[0][1] << endl;
    }

- name: memo-with-int-values
  language: cpp
  verdict: WA
  fault: overflow
  cause: The doubling formulas multiply int residues, and the products overflow.
  lines: [23, 25]
  harmless: [8]
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    using ll = long long;
    const int M = 1000000007;

    struct Hasher {
        size_t operator()(uint64_t x) const {
            x *= 0x9e3779b97f4a7c15ULL;
            return x ^ (x >> 32);
        }
    };

    unordered_map<ll, int, Hasher> memo;

    int fib(ll n) {
        if (n == 0) return 0;
        if (n <= 2) return 1;
        if (memo.count(n)) return memo[n];
        int a = fib(n / 2);
        int b = fib(n / 2 + 1);
        int res;
        if (n % 2 == 1)
            res = (a * a + b * b) % M;
        else
            res = a * ((2 * b - a) % M) % M;
        if (res < 0) res += M;
        return memo[n] = res;
    }

    int main() {
        ll n;
        cin >> n;
        cout << fib(n) << '\n';
    }

- name: plain-recursion
  language: cpp
  verdict: TLE
  fault: slow
  cause: The definition is followed recursively with no memory of earlier values.
  lines: [4, 5, 6, 7, 8, 9]
  grows: { n: exponential }
  source: |
    #include <iostream>
    using namespace std;

    long long fibonacci(long long n) {
        if (n < 2) {
            return n;
        }
        return (fibonacci(n - 1) + fibonacci(n - 2)) % 1000000007;
    }

    int main() {
        long long n;
        cin >> n;
        cout << fibonacci(n) << endl;
        return 0;
    }

- name: cached-recursion
  language: python3
  verdict: RTE
  fault: exception
  cause: The recursion goes n levels deep and raises RecursionError.
  lines: [10]
  source: |
    from functools import lru_cache

    MOD = 1000000007


    @lru_cache(maxsize=None)
    def fib(n):
        if n <= 1:
            return n
        return (fib(n - 1) + fib(n - 2)) % MOD


    print(fib(int(input())))

- name: adds-n-times
  language: python3
  verdict: TLE
  fault: slow
  cause: The sequence is stepped through one term at a time.
  lines: [5, 6]
  grows: { n: 1 }
  source: |
    n = int(input())
    mod = 10**9 + 7

    prev, cur = 0, 1
    for i in range(n):
        prev, cur = cur, (prev + cur) % mod

    print(prev)

- name: next-int
  language: java
  verdict: RTE
  fault: exception
  cause: n is read with nextInt, which throws InputMismatchException above 2^31 - 1.
  lines: [17]
  source: |
    import java.util.Scanner;

    public class Main {
        static final long MOD = 1000000007L;

        static long[] fib(long n) {
            if (n == 0) return new long[] {0, 1};
            long[] p = fib(n / 2);
            long c = p[0] * ((2 * p[1] - p[0] + MOD) % MOD) % MOD;
            long d = (p[0] * p[0] + p[1] * p[1]) % MOD;
            if (n % 2 == 0) return new long[] {c, d};
            return new long[] {d, (c + d) % MOD};
        }

        public static void main(String[] args) {
            Scanner scanner = new Scanner(System.in);
            long n = scanner.nextInt();
            System.out.println(fib(n)[0]);
        }
    }

- name: parse-int-first
  language: javascript
  verdict: WA
  fault: precision
  cause: n is parsed as a Number, which rounds it above 2^53, before it becomes a BigInt.
  lines: [2]
  source: |
    const input = require("fs").readFileSync(0, "utf8");
    const n = BigInt(parseInt(input));
    const P = 1000000007n;

    let a = 0n;
    let b = 1n;
    for (const bit of n.toString(2)) {
      const c = (a * (2n * b - a + P)) % P;
      const d = (a * a + b * b) % P;
      if (bit === "1") {
        a = d;
        b = (c + d) % P;
      } else {
        a = c;
        b = d;
      }
    }
    console.log(a.toString());
