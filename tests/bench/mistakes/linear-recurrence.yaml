# Written from the statement alone, and model-labelled.

- name: negative-remainder
  language: cpp
  verdict: WA
  fault: logic
  cause: The remainder is printed as C++ gives it, so it may be negative.
  lines: [34]
  source: |
    #include <iostream>
    #include <vector>
    using namespace std;
    #define int long long

    int k, n, m;

    vector<vector<int>> mul(vector<vector<int>> &A, vector<vector<int>> &B) {
        vector<vector<int>> C(k, vector<int>(k, 0));
        for (int i = 0; i < k; i++)
            for (int j = 0; j < k; j++)
                for (int l = 0; l < k; l++)
                    C[i][j] = (C[i][j] + A[i][l] * B[l][j]) % m;
        return C;
    }

    signed main() {
        cin >> k >> n >> m;
        vector<vector<int>> T(k, vector<int>(k, 0)), R = T;
        for (int i = 0; i < k; i++) cin >> T[k - 1][k - 1 - i];
        for (int i = 0; i + 1 < k; i++) T[i][i + 1] = 1;
        for (int i = 0; i < k; i++) R[i][i] = 1;
        while (n) {
            if (n & 1) R = mul(R, T);
            T = mul(T, T);
            n >>= 1;
        }
        int ans = 0;
        for (int i = 0; i < k; i++) {
            int a;
            cin >> a;
            ans = (ans + R[0][i] * a) % m;
        }
        cout << ans << endl;
    }

- name: coefficients-reversed
  language: python3
  verdict: WA
  fault: logic
  cause: The coefficients are applied in the wrong order, c_1 to the oldest term.
  lines: [14]
  source: |
    k, n, m = map(int, input().split())
    c = list(map(int, input().split()))
    a = list(map(int, input().split()))


    def multiply(p, q):
        res = [0] * (2 * k + 1)
        for i, x in enumerate(p):
            for j, y in enumerate(q):
                res[i + j] += x * y
        for i in range(2 * k, k - 1, -1):
            top = res[i] % m
            for j in range(k):
                res[i - k + j] += top * c[j]
        return [x % m for x in res[:k]]


    poly = [1]
    base = [0, 1]
    while n > 0:
        if n % 2 == 1:
            poly = multiply(poly, base)
        base = multiply(base, base)
        n //= 2
    print(sum(x * y for x, y in zip(poly, a)) % m)

- name: term-by-term
  language: java
  verdict: TLE
  fault: slow
  cause: Every term up to a_n is computed from the k before it.
  lines: [13, 14, 15, 16, 17, 18, 19, 20, 21, 22]
  grows: { n: 1, k: 1 }
  source: |
    import java.util.Scanner;

    public class Main {
        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int k = sc.nextInt();
            long n = sc.nextLong();
            long m = sc.nextLong();
            long[] c = new long[k];
            long[] window = new long[k];
            for (int i = 0; i < k; i++) c[i] = sc.nextLong();
            for (int i = 0; i < k; i++) window[i] = sc.nextLong();
            for (long step = 0; step < n; step++) {
                long next = 0;
                for (int j = 0; j < k; j++) {
                    next = (next + c[j] * window[k - 1 - j]) % m;
                }
                for (int j = 1; j < k; j++) {
                    window[j - 1] = window[j];
                }
                window[k - 1] = next;
            }
            System.out.println((window[0] % m + m) % m);
        }
    }
