# Written from the statement alone, and model-labelled.

- name: counts-down-y
  language: c
  verdict: TLE
  fault: slow
  cause: Each reply is computed with y multiplications.
  lines: [6, 7, 8, 9]
  grows: { c: 1, y: 1 }
  source: |
    #include <stdio.h>

    int reply(int x, int y, int n)
    {
        int z = 1;
        while (y > 0) {
            z = (z * x) % n;
            y--;
        }
        return z;
    }

    int main()
    {
        int c, x, y, n;
        scanf("%d", &c);
        while (c--) {
            scanf("%d %d %d", &x, &y, &n);
            printf("%d\n", reply(x, y, n));
        }
        return 0;
    }

- name: math-pow
  language: java
  verdict: WA
  fault: precision
  cause: Math.pow gives a rounded or infinite double, whose remainder means nothing.
  lines: [11]
  source: |
    import java.util.Scanner;

    public class Main {
        public static void main(String[] args) {
            Scanner input = new Scanner(System.in);
            int c = input.nextInt();
            for (int i = 0; i < c; i++) {
                int x = input.nextInt();
                int y = input.nextInt();
                int n = input.nextInt();
                double power = Math.pow(x, y);
                int reply = (int) (power % n);
                System.out.println(reply);
            }
            input.close();
        }
    }

- name: closing-zero-as-case
  language: javascript
  verdict: WA
  fault: logic
  cause: The closing 0 is answered as if it were a challenge.
  lines: [4]
  source: |
    const fs = require("fs");
    const lines = fs.readFileSync(0, "utf-8").trim().split("\n");

    const replies = lines.slice(1).map((line) => {
      let [x, y, n] = line.split(" ").map(Number);
      let z = 1;
      while (y > 0) {
        if (y & 1) z = (z * x) % n;
        x = (x * x) % n;
        y >>= 1;
      }
      return z;
    });

    console.log(replies.join("\n"));
