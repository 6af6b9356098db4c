# Written from the statement alone, and model-labelled.

- name: zeros-not-kept
  language: c
  verdict: WA
  fault: format
  cause: The last three digits are printed without their leading zeros.
  lines: [25]
  source: |
    #include <stdio.h>
    #include <math.h>

    int lastThree(int n, int k)
    {
        int r = 1;
        n = n % 1000;
        while (k != 0) {
            if (k % 2 != 0)
                r = r * n % 1000;
            n = n * n % 1000;
            k = k / 2;
        }
        return r;
    }

    int main()
    {
        int t, n, k;
        scanf("%d", &t);
        while (t--) {
            scanf("%d %d", &n, &k);
            double x = k * log10(n);
            int first = (int)(pow(10, x - floor(x)) * 100);
            printf("%d...%d\n", first, lastThree(n, k));
        }
        return 0;
    }

- name: rounds-the-front
  language: python3
  verdict: WA
  fault: logic
  cause: The first three digits are rounded instead of cut off.
  lines: [7]
  source: |
    from math import log10

    T = int(input())
    for case in range(T):
        n, k = map(int, input().split())
        frac = (k * log10(n)) % 1
        front = round(10 ** (frac + 2))
        back = pow(n, k, 1000)
        print(f"{front}...{back:03d}")

- name: writes-out-the-power
  language: python3
  verdict: TLE
  fault: huge-integer
  cause: The whole of n^k, with up to 93 million digits, is computed and turned into a string.
  lines: [7, 8]
  source: |
    import sys

    sys.set_int_max_str_digits(0)

    for _ in range(int(input())):
        n, k = map(int, input().split())
        value = n ** k
        digits = str(value)
        print(digits[:3] + "..." + digits[-3:])

- name: float-logarithm
  language: java
  verdict: WA
  fault: precision
  cause: The logarithm is kept in a float, which has too few digits for its fractional part.
  lines: [11]
  source: |
    import java.math.BigInteger;
    import java.util.Scanner;

    public class Main {
        public static void main(String[] args) {
            Scanner reader = new Scanner(System.in);
            int t = reader.nextInt();
            for (int i = 0; i < t; i++) {
                int n = reader.nextInt();
                int k = reader.nextInt();
                float log = (float) (k * Math.log10(n));
                double fraction = log - Math.floor(log);
                int leading = (int) (Math.pow(10, fraction) * 100);
                BigInteger trailing = BigInteger.valueOf(n).modPow(BigInteger.valueOf(k), BigInteger.valueOf(1000));
                System.out.printf("%d...%03d%n", leading, trailing.intValue());
            }
        }
    }
