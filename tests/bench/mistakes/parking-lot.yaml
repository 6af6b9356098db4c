# Written from the statement alone, and model-labelled.

- name: prints-a-double
  language: cpp
  verdict: WA
  fault: format
  cause: The answer is a double, which cout prints in scientific notation from a million on.
  lines: [11]
  source: |
    #include <iostream>
    #include <cmath>
    using namespace std;

    int main()
    {
        int n;
        cin >> n;
        double ends = 2 * 4 * 3 * pow(4, n - 3);
        double middle = (n - 3) * 4 * 3 * 3 * pow(4, n - 4);
        cout << ends + middle << endl;
        return 0;
    }

- name: one-middle-position-too-many
  language: cpp
  verdict: WA
  fault: logic
  cause: The run is given n - 2 positions away from the ends instead of n - 3.
  lines: [19]
  harmless: [8]
  source: |
    #include <bits/stdc++.h>
    using namespace std;

    long long qpow(long long a, int b) {
        long long r = 1;
        while (b > 0) {
            if (b & 1) r *= a;
            a *= a;
            b >>= 1;
        }
        return r;
    }

    int main() {
        int n;
        cin >> n;
        long long total = 24 * qpow(4, n - 3);
        if (n > 3) {
            total += (n - 2) * 36 * qpow(4, n - 4);
        }
        cout << total << endl;
        return 0;
    }

- name: float-for-three
  language: python3
  verdict: WA
  fault: format
  cause: For n = 3 the power 4 ** -1 is a float, so the answer is printed as 24.0.
  lines: [4, 6]
  source: |
    n = int(input())

    at_edge = 2 * 4 * 3 * 4 ** (n - 3)
    inside = (n - 3) * 4 * 9 * 4 ** (n - 4)

    print(at_edge + inside)

- name: int-shift
  language: java
  verdict: WA
  fault: overflow
  cause: The powers of 4 are made by shifting the int 1, whose shift count wraps at 32.
  lines: [5]
  source: |
    import java.util.Scanner;

    public class Main {
        static long powerOfFour(int e) {
            return 1 << (2 * e);
        }

        public static void main(String[] args) {
            int n = new Scanner(System.in).nextInt();
            long count = 0;
            for (int start = 0; start <= n - 2; start++) {
                if (start == 0 || start == n - 2) {
                    count += 12 * powerOfFour(n - 3);
                } else {
                    count += 36 * powerOfFour(n - 4);
                }
            }
            System.out.println(count);
        }
    }

- name: total-kept-in-int
  language: java
  verdict: WA
  fault: overflow
  cause: The total is an int, and the compound assignment silently cuts the long terms to 32 bits.
  lines: [18, 20]
  harmless: [8]
  source: |
    import java.util.Scanner;

    public class Main {
        static long pow(long base, int exp) {
            long result = 1;
            while (exp > 0) {
                if (exp % 2 == 1) result *= base;
                base *= base;
                exp /= 2;
            }
            return result;
        }

        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int n = sc.nextInt();
            int total = 0;
            total += 24 * pow(4, n - 3);
            if (n >= 4) {
                total += 36 * (n - 3) * pow(4, n - 4);
            }
            System.out.println(total);
        }
    }

- name: prints-a-rounded-number
  language: typescript
  verdict: WA
  fault: precision
  cause: The answer is a number above 2^53, which is printed with only about 17 significant digits.
  lines: [10]
  source: |
    import * as fs from "fs";

    function countRows(n: number): number {
      const edges = 2 * 4 * 3 * Math.pow(4, n - 3);
      const inner = (n - 3) * 4 * 9 * Math.pow(4, n - 4);
      return edges + inner;
    }

    const n: number = Number(fs.readFileSync(0, "utf8"));
    console.log(countRows(n));
