# Written from the statement alone, and model-labelled.

- name: base-not-reduced
  language: c
  verdict: WA
  fault: overflow
  cause: B is multiplied by a residue in an int without first being reduced modulo M.
  lines: [9]
  source: |
    #include <stdio.h>

    int bigmod(int b, int p, int m)
    {
        int half;
        if (p == 0)
            return 1;
        if (p % 2 == 1)
            return (b * bigmod(b, p - 1, m)) % m;
        half = bigmod(b, p / 2, m);
        return (half * half) % m;
    }

    int main()
    {
        int b, p, m;
        while (scanf("%d %d %d", &b, &p, &m) == 3)
        {
            printf("%d\n", bigmod(b, p, m));
        }
        return 0;
    }

- name: empty-line-parsed
  language: python3
  verdict: RTE
  fault: exception
  cause: The empty line between cases is passed to int, which raises ValueError.
  lines: [3]
  source: |
    while True:
        try:
            b = int(input())
            e = int(input())
            m = int(input())
        except EOFError:
            break
        print(pow(b, e, m))

- name: writer-not-flushed
  language: java
  verdict: WA
  fault: format
  cause: The PrintWriter is never flushed, so the end of the output is lost.
  lines: [7, 20]
  source: |
    import java.io.PrintWriter;
    import java.util.Scanner;

    public class Main {
        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            PrintWriter out = new PrintWriter(System.out);
            while (sc.hasNext()) {
                long b = Long.parseLong(sc.next());
                long e = Long.parseLong(sc.next());
                long m = Long.parseLong(sc.next());
                long r = 1;
                while (e != 0) {
                    if (e % 2 != 0) r = r * b % m;
                    b = b * b % m;
                    e /= 2;
                }
                out.println(r);
            }
            sc.close();
        }
    }

- name: half-computed-twice
  language: java
  verdict: TLE
  fault: slow
  cause: The recursion computes the half power twice, so it makes about E calls.
  lines: [4, 5, 6, 7, 8, 9, 10]
  grows: { cases: 1, E: 1 }
  source: |
    import java.util.Scanner;

    public class Main {
        static long bigMod(long b, long e, long m) {
            if (e == 0) return 1;
            if (e == 1) return b % m;
            long r = bigMod(b, e / 2, m) * bigMod(b, e / 2, m) % m;
            if (e % 2 == 1) r = r * b % m;
            return r;
        }

        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            while (sc.hasNextLong()) {
                long b = sc.nextLong();
                long e = sc.nextLong();
                long m = sc.nextLong();
                System.out.println(bigMod(b, e, m));
            }
        }
    }

- name: base-squared-unreduced
  language: typescript
  verdict: WA
  fault: precision
  cause: B is squared before it is reduced, and the square is rounded above 2^53.
  lines: [9]
  source: |
    import * as fs from "fs";

    const values: number[] = fs.readFileSync(0, "utf8").trim().split(/\s+/).map(Number);

    function bigMod(b: number, e: number, m: number): number {
      let result = 1;
      while (e > 0) {
        if (e & 1) result = (result * b) % m;
        b = (b * b) % m;
        e >>= 1;
      }
      return result;
    }

    const output: number[] = [];
    for (let i = 0; i + 2 < values.length; i += 3) {
      output.push(bigMod(values[i], values[i + 1], values[i + 2]));
    }
    console.log(output.join("\n"));
