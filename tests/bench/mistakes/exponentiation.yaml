# Written from the statement alone, and model-labelled.

- name: int-products
  language: cpp
  verdict: WA
  fault: overflow
  cause: The residues are multiplied as int, so the products overflow before they are reduced.
  lines: [10, 12]
  source: |
    #include <iostream>
    using namespace std;

    const int MOD = 1e9 + 7;

    int binpow(int a, int b) {
        int res = 1;
        while (b > 0) {
            if (b % 2 == 1) {
                res = (res * a) % MOD;
            }
            a = (a * a) % MOD;
            b /= 2;
        }
        return res;
    }

    int main() {
        int n;
        cin >> n;
        while (n--) {
            int a, b;
            cin >> a >> b;
            cout << binpow(a, b) << "\n";
        }
        return 0;
    }

- name: multiplies-b-times
  language: cpp
  verdict: TLE
  fault: slow
  cause: Each power is computed with b multiplications.
  lines: [13, 14, 15, 16, 17]
  grows: { n: 1, b: 1 }
  source: |
    #include <iostream>
    using namespace std;

    int main()
    {
        int n;
        cin >> n;
        for (int i = 0; i < n; i++)
        {
            long long a, b;
            cin >> a >> b;
            long long result = 1;
            for (long long j = 0; j < b; j++)
            {
                result = result * a;
                result = result % 1000000007;
            }
            cout << result << endl;
        }
        return 0;
    }

- name: math-pow
  language: python3
  verdict: WA
  fault: precision
  cause: math.pow works in floats, so a large power loses its low digits or does not fit at all.
  lines: [8]
  source: |
    import math

    MOD = 10**9 + 7

    n = int(input())
    for i in range(n):
        a, b = map(int, input().split())
        answer = int(math.pow(a, b)) % MOD
        print(answer)

- name: whole-power-first
  language: python3
  verdict: TLE
  fault: huge-integer
  cause: a ** b is computed in full, with up to billions of digits, before it is reduced.
  lines: [4]
  source: |
    n = int(input())
    for i in range(n):
        a, b = map(int, input().split())
        remainder = (a ** b) % 1000000007
        print(remainder)

- name: int-square
  language: java
  verdict: WA
  fault: overflow
  cause: The half power is an int and is squared before the product is widened to long.
  lines: [12]
  source: |
    import java.io.*;
    import java.util.*;

    public class Main {
        static final int MOD = 1_000_000_007;

        static int power(int a, int b) {
            if (b == 0) {
                return 1;
            }
            int half = power(a, b / 2);
            long result = half * half % MOD;
            if (b % 2 == 1) {
                result = result * a % MOD;
            }
            return (int) result;
        }

        public static void main(String[] args) throws IOException {
            BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
            int n = Integer.parseInt(br.readLine().trim());
            StringBuilder sb = new StringBuilder();
            for (int i = 0; i < n; i++) {
                StringTokenizer st = new StringTokenizer(br.readLine());
                int a = Integer.parseInt(st.nextToken());
                int b = Integer.parseInt(st.nextToken());
                sb.append(power(a, b)).append("\n");
            }
            System.out.print(sb);
        }
    }

- name: number-products
  language: javascript
  verdict: WA
  fault: precision
  cause: Products of residues exceed 2^53 and are rounded.
  lines: [8, 10]
  source: |
    const lines = require("fs").readFileSync(0, "utf8").trim().split("\n");
    const MOD = 1000000007;

    function power(a, b) {
      let result = 1;
      while (b > 0) {
        if (b % 2 === 1) {
          result = (result * a) % MOD;
        }
        a = (a * a) % MOD;
        b = Math.floor(b / 2);
      }
      return result;
    }

    const n = parseInt(lines[0]);
    const out = [];
    for (let i = 1; i <= n; i++) {
      const [a, b] = lines[i].split(" ").map(Number);
      out.push(power(a, b));
    }
    console.log(out.join("\n"));
