# Written from the statement alone, and model-labelled.

- name: library-pow
  language: c
  verdict: WA
  fault: precision
  cause: The whole power is computed as a double, which loses its last digits or becomes infinite.
  lines: [11]
  source: |
    #include <stdio.h>
    #include <math.h>

    int main()
    {
        int t, i;
        scanf("%d", &t);
        for (i = 0; i < t; i++) {
            int a, b;
            scanf("%d %d", &a, &b);
            double p = pow(a, b);
            int digit = (int)fmod(p, 10);
            printf("%d\n", digit);
        }
        return 0;
    }

- name: zero-exponent
  language: python3
  verdict: WA
  fault: logic
  cause: b = 0 is treated like any other multiple of 4, so the answer is the last digit of a^4 instead of 1.
  lines: [7]
  source: |
    t = int(input())
    while t > 0:
        a, b = input().split()
        a = int(a)
        b = int(b)
        r = b % 4
        if r == 0:
            r = 4
        print(str(a ** r)[-1])
        t -= 1

- name: cycle-index-minus-one
  language: java
  verdict: RTE
  fault: out-of-bounds
  cause: When b is a multiple of 4, the index b % 4 - 1 is -1.
  lines: [18]
  source: |
    import java.util.Scanner;

    public class Main {
        public static void main(String[] args) {
            Scanner keyboard = new Scanner(System.in);
            int t = keyboard.nextInt();
            for (int test = 1; test <= t; test++) {
                int a = keyboard.nextInt();
                int b = keyboard.nextInt();
                int[] cycle = new int[4];
                cycle[0] = a % 10;
                for (int i = 1; i < 4; i++) {
                    cycle[i] = cycle[i - 1] * a % 10;
                }
                if (b == 0) {
                    System.out.println(1);
                } else {
                    System.out.println(cycle[b % 4 - 1]);
                }
            }
        }
    }

- name: big-integer-pow
  language: java
  verdict: TLE
  fault: huge-integer
  cause: The whole power is built as a BigInteger before its last digit is taken.
  lines: [12, 13, 14, 15, 16]
  source: |
    import java.math.BigInteger;
    import java.util.Scanner;

    public class Main {
        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int t = sc.nextInt();
            while (t-- > 0) {
                BigInteger a = sc.nextBigInteger();
                int b = sc.nextInt();
                BigInteger power = BigInteger.ONE;
                while (b > 0) {
                    if (b % 2 == 1) power = power.multiply(a);
                    a = a.multiply(a);
                    b /= 2;
                }
                System.out.println(power.mod(BigInteger.TEN));
            }
        }
    }

- name: loops-b-times
  language: javascript
  verdict: TLE
  fault: slow
  cause: The last digit is multiplied by a, b times over.
  lines: [9, 10, 11]
  grows: { t: 1, b: 1 }
  source: |
    const input = require("fs").readFileSync(0, "utf8").split("\n");
    const t = parseInt(input[0]);

    for (let i = 1; i <= t; i++) {
      const parts = input[i].split(" ");
      const a = parseInt(parts[0]);
      const b = parseInt(parts[1]);
      let digit = 1;
      for (let j = 0; j < b; j++) {
        digit = (digit * a) % 10;
      }
      console.log(digit);
    }
