# Written from the statement alone, and model-labelled.

- name: capitals-index-negative
  language: cpp
  verdict: RTE
  fault: out-of-bounds
  cause: Capital letters are also turned into indices by subtracting 'a', which gives negative indices.
  lines: [26]
  source: |
    #include <bits/stdc++.h>
    using namespace std;
    using ll = long long;
    using matrix = vector<vector<ll>>;
    const ll MOD = 1e9 + 7;

    matrix operator*(const matrix &a, const matrix &b) {
        matrix c(a.size(), vector<ll>(b[0].size()));
        for (size_t i = 0; i < a.size(); i++)
            for (size_t k = 0; k < b.size(); k++)
                for (size_t j = 0; j < b[0].size(); j++)
                    c[i][j] = (c[i][j] + a[i][k] * b[k][j]) % MOD;
        return c;
    }

    int main() {
        ll n;
        int m, k;
        cin >> n >> m >> k;
        matrix ok(m, vector<ll>(m, 1));
        while (k--) {
            string s;
            cin >> s;
            int from = s[0] - 'a';
            int to = s[1] - 'a';
            ok[from][to] = 0;
        }
        matrix dp(1, vector<ll>(m, 1));
        for (n--; n > 0; n /= 2) {
            if (n % 2) dp = dp * ok;
            ok = ok * ok;
        }
        cout << accumulate(dp[0].begin(), dp[0].end(), 0LL) % MOD << endl;
    }

- name: rows-are-one-list
  language: python3
  verdict: WA
  fault: logic
  cause: The matrix is built from m references to one row, so forbidding a pair changes every row.
  lines: [12]
  source: |
    from string import ascii_letters

    MOD = 10**9 + 7


    def matmul(A, B):
        cols = list(zip(*B))
        return [[sum(x * y for x, y in zip(row, col)) % MOD for col in cols] for row in A]


    n, m, k = map(int, input().split())
    allowed = [[1] * m] * m
    for _ in range(k):
        pair = input().strip()
        allowed[ascii_letters.index(pair[0])][ascii_letters.index(pair[1])] = 0

    vec = [[1] * m]
    n -= 1
    while n:
        if n & 1:
            vec = matmul(vec, allowed)
        allowed = matmul(allowed, allowed)
        n >>= 1
    print(sum(vec[0]) % MOD)

- name: letter-by-letter
  language: java
  verdict: TLE
  fault: slow
  cause: The counts are extended by one letter at a time.
  lines: [21, 22, 23, 24, 25, 26, 27, 28, 29]
  grows: { n: 1, m: 2 }
  source: |
    import java.util.*;

    public class Main {
        static int kind(char ch) {
            return Character.isLowerCase(ch) ? ch - 'a' : ch - 'A' + 26;
        }

        public static void main(String[] args) {
            final long MOD = 1000000007L;
            Scanner sc = new Scanner(System.in);
            long n = sc.nextLong();
            int m = sc.nextInt();
            int k = sc.nextInt();
            boolean[][] forbidden = new boolean[m][m];
            for (int i = 0; i < k; i++) {
                String pair = sc.next();
                forbidden[kind(pair.charAt(0))][kind(pair.charAt(1))] = true;
            }
            long[] dp = new long[m];
            Arrays.fill(dp, 1);
            for (long len = 2; len <= n; len++) {
                long[] next = new long[m];
                for (int a = 0; a < m; a++) {
                    for (int b = 0; b < m; b++) {
                        if (!forbidden[a][b]) next[b] = (next[b] + dp[a]) % MOD;
                    }
                }
                dp = next;
            }
            System.out.println(Arrays.stream(dp).sum() % MOD);
        }
    }
