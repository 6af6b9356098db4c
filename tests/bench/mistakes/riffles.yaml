# Written from the statement alone, and model-labelled.

- name: deck-array-too-small
  language: c
  verdict: RTE
  fault: out-of-bounds
  cause: The deck array has room for 10^5 cards, but N goes up to 3 * 10^5.
  lines: [20]
  source: |
    #include <stdio.h>
    #define MAXN 100005

    int deck[MAXN];

    int main()
    {
        int t;
        scanf("%d", &t);
        while (t--) {
            int n, k, i;
            long long step = 1, two = 2;
            scanf("%d %d", &n, &k);
            for (; k > 0; k /= 2) {
                if (k % 2)
                    step = step * two % (n - 1);
                two = two * two % (n - 1);
            }
            for (i = 0; i < n - 1; i++)
                deck[i] = i * step % (n - 1) + 1;
            deck[n - 1] = n;
            for (i = 0; i < n; i++)
                printf("%d ", deck[i]);
            printf("\n");
        }
        return 0;
    }

- name: prints-the-list
  language: python3
  verdict: WA
  fault: format
  cause: The deck is printed as a Python list, with brackets and commas.
  lines: [9]
  source: |
    T = int(input())
    for _ in range(T):
        N, K = map(int, input().split())
        jump = pow(2, K, N - 1)
        deck = []
        for i in range(N - 1):
            deck.append(i * jump % (N - 1) + 1)
        deck.append(N)
        print(deck)

- name: shuffles-k-times
  language: python3
  verdict: TLE
  fault: slow
  cause: All K riffles are carried out on the whole deck.
  lines: [1, 2, 9, 10]
  grows: { N: 1, K: 1, T: 1 }
  source: |
    def riffle(deck):
        return deck[0::2] + deck[1::2]


    t = int(input())
    for _ in range(t):
        n, k = map(int, input().split())
        cards = list(range(1, n + 1))
        for step in range(k):
            cards = riffle(cards)
        print(" ".join(str(c) for c in cards))

- name: position-times-step
  language: java
  verdict: WA
  fault: overflow
  cause: A position is multiplied by the step as an int, which overflows for large decks.
  lines: [14]
  source: |
    import java.math.BigInteger;
    import java.util.Scanner;

    public class Main {
        public static void main(String[] args) {
            Scanner sc = new Scanner(System.in);
            int tests = sc.nextInt();
            while (tests-- > 0) {
                int n = sc.nextInt();
                BigInteger k = sc.nextBigInteger();
                int step = BigInteger.TWO.modPow(k, BigInteger.valueOf(n - 1)).intValue();
                StringBuilder line = new StringBuilder();
                for (int i = 0; i < n - 1; i++) {
                    long card = i * step % (n - 1) + 1;
                    line.append(card).append(' ');
                }
                line.append(n);
                System.out.println(line);
            }
        }
    }

- name: product-truncated
  language: typescript
  verdict: WA
  fault: overflow
  cause: The products are forced to 32 bits with | 0 before they are reduced.
  lines: [7, 8]
  source: |
    import { readFileSync } from "fs";

    function powerOfTwo(k: number, mod: number): number {
      let result = 1;
      let base = 2;
      while (k > 0) {
        if (k % 2 === 1) result = ((result * base) | 0) % mod;
        base = ((base * base) | 0) % mod;
        k = (k / 2) | 0;
      }
      return result;
    }

    const input = readFileSync(0, "utf8").trim().split("\n");
    for (let tc = 1; tc <= Number(input[0]); tc++) {
      const [n, k] = input[tc].split(" ").map(Number);
      const jump = powerOfTwo(k, n - 1);
      const deck: number[] = [];
      let at = 0;
      for (let i = 0; i < n - 1; i++) {
        deck.push(at + 1);
        at = (at + jump) % (n - 1);
      }
      deck.push(n);
      console.log(deck.join(" "));
    }
