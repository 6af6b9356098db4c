# Written from the statement alone, and model-labelled.

- name: factorials-vanish
  language: cpp
  verdict: WA
  fault: logic
  cause: Factorials from p! on are 0 modulo p, so dividing them fails when n is at least p.
  lines: [16]
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    #define ll long long
    const int N = 1000001;
    ll fact[N], p;

    ll pw(ll a, ll b) {
        ll r = 1;
        for (; b > 0; b /= 2, a = a * a % p)
            if (b % 2) r = r * a % p;
        return r;
    }

    ll choose(int n, int k) {
        if (k > n) return 0;
        return fact[n] * pw(fact[k] * fact[n - k] % p, p - 2) % p;
    }

    int main() {
        ios_base::sync_with_stdio(0);
        cin.tie(0);
        int q;
        cin >> q >> p;
        fact[0] = 1;
        for (int i = 1; i < N; i++) fact[i] = fact[i - 1] * i % p;
        while (q--) {
            int n, k;
            cin >> n >> k;
            cout << choose(n, k) << "\n";
        }
    }

- name: k-above-n
  language: python3
  verdict: RTE
  fault: exception
  cause: When a digit of k exceeds that of n, the lookup of n - k fails with KeyError.
  lines: [12]
  source: |
    import sys


    def main():
        data = list(map(int, sys.stdin.buffer.read().split()))
        q, p = data[0], data[1]
        fact = {0: 1}
        for i in range(1, min(p, 10**6 + 1)):
            fact[i] = fact[i - 1] * i % p

        def small(n, k):
            return fact[n] * pow(fact[k] * fact[n - k], -1, p) % p

        for i in range(q):
            n, k = data[2 + 2 * i], data[3 + 2 * i]
            ans = 1
            while n > 0 or k > 0:
                ans = ans * small(n % p, k % p) % p
                n //= p
                k //= p
            print(ans)


    if __name__ == "__main__":
        main()

- name: table-one-short
  language: java
  verdict: RTE
  fault: out-of-bounds
  cause: The factorial table has 10^6 entries, so n = 10^6 is past its end.
  lines: [21]
  source: |
    import java.io.*;
    import java.util.*;

    public class Main implements Runnable {
        static final int MAX = 1000000;
        long[] fact = new long[MAX];
        int p;

        long power(long a, long e) {
            long r = 1;
            for (; e > 0; e >>= 1) {
                if ((e & 1) != 0) r = r * a % p;
                a = a * a % p;
            }
            return r;
        }

        long lucas(int n, int k) {
            if (k > n) return 0;
            if (n >= p) return lucas(n / p, k / p) * lucas(n % p, k % p) % p;
            return fact[n] * power(fact[k] * fact[n - k] % p, p - 2) % p;
        }

        public void run() {
            Scanner sc = new Scanner(new BufferedInputStream(System.in));
            int q = Integer.parseInt(sc.next());
            p = Integer.parseInt(sc.next());
            fact[0] = 1;
            for (int i = 1; i < MAX; i++) fact[i] = fact[i - 1] * i % p;
            StringBuilder sb = new StringBuilder();
            while (q-- > 0) {
                int n = Integer.parseInt(sc.next());
                int k = Integer.parseInt(sc.next());
                sb.append(lucas(n, k)).append('\n');
            }
            System.out.print(sb);
        }

        public static void main(String[] args) {
            new Thread(null, new Main(), "solver", 1 << 26).start();
        }
    }

- name: pascal-row-per-question
  language: java
  verdict: TLE
  fault: slow
  cause: Pascal's triangle is built again for every question.
  lines: [8, 9, 10, 11, 12]
  grows: { q: 1, n: 1, k: 1 }
  source: |
    import java.util.Scanner;

    public class Main {
        static int binomial(int n, int k, int p) {
            if (k > n) return 0;
            int[] row = new int[k + 1];
            row[0] = 1;
            for (int i = 1; i <= n; i++) {
                for (int j = Math.min(i, k); j > 0; j--) {
                    row[j] = (row[j] + row[j - 1]) % p;
                }
            }
            return row[k];
        }

        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int q = sc.nextInt();
            int p = sc.nextInt();
            StringBuilder answers = new StringBuilder();
            for (int i = 0; i < q; i++) {
                int n = sc.nextInt();
                int k = sc.nextInt();
                answers.append(binomial(n, k, p)).append("\n");
            }
            System.out.print(answers);
        }
    }
