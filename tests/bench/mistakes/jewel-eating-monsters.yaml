# Written from the statement alone, and model-labelled.

- name: closing-line-as-case
  language: c
  verdict: RTE
  fault: division-by-zero
  cause: The closing line 0 0 0 0 is treated as a case, so a remainder is taken modulo 0.
  lines: [7]
  source: |
    #include <stdio.h>

    int main(void)
    {
        long long x, a, n, c;
        while (scanf("%lld %lld %lld %lld", &x, &a, &n, &c) != EOF) {
            long long mul = a % c;
            long long add = (c - mul) % c;
            while (n > 0) {
                if (n % 2 == 1)
                    x = (x * mul + add) % c;
                add = (add * mul + add) % c;
                mul = mul * mul % c;
                n /= 2;
            }
            printf("%lld\n", x);
        }
        return 0;
    }

- name: inverse-of-zero
  language: python3
  verdict: WA
  fault: logic
  cause: The geometric sum is divided by a - 1 with Fermat's inverse, which does not exist when c divides a - 1.
  lines: [8]
  source: |
    import sys

    for line in sys.stdin:
        x, a, n, c = map(int, line.split())
        if x == 0:
            break
        an = pow(a, n, c)
        eaten = a * (an - 1) * pow(a - 1, c - 2, c)
        print((x * an - eaten) % c)

- name: negative-difference
  language: java
  verdict: WA
  fault: logic
  cause: The eaten jewels are subtracted after reduction, and the negative remainder is printed.
  lines: [25]
  source: |
    import java.util.*;

    public class Main {
        static long[] powerAndSum(long a, long n, long c) {
            if (n == 0) return new long[] {1, 0};
            long[] half = powerAndSum(a, n / 2, c);
            long power = half[0] * half[0] % c;
            long sum = half[1] * (1 + half[0]) % c;
            if (n % 2 == 1) {
                power = power * a % c;
                sum = (sum + power) % c;
            }
            return new long[] {power, sum};
        }

        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            StringBuilder sb = new StringBuilder();
            while (true) {
                long x = sc.nextLong(), a = sc.nextLong(), n = sc.nextLong(), c = sc.nextLong();
                if (c == 0) break;
                long[] r = powerAndSum(a, n, c);
                long grown = x * r[0] % c;
                long eaten = r[1];
                sb.append((grown - eaten) % c).append("\n");
            }
            System.out.print(sb);
        }
    }

- name: night-by-night
  language: typescript
  verdict: TLE
  fault: slow
  cause: All n nights are simulated one by one.
  lines: [12, 13, 14]
  grows: { cases: 1, n: 1 }
  source: |
    import * as fs from "fs";

    const lines: string[] = fs.readFileSync(0, "utf8").split("\n");
    const out: number[] = [];

    for (const line of lines) {
      const [x, a, n, c] = line.split(" ").map(Number);
      if (x === 0) break;
      const factor = BigInt(a);
      const sack = BigInt(c);
      let jewels = BigInt(x);
      for (let night = 1; night <= n; night++) {
        jewels = (factor * (jewels - 1n + sack)) % sack;
      }
      out.push(Number(jewels));
    }
    console.log(out.join("\n"));
